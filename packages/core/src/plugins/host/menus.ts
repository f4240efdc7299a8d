import { localeInput, textInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { spellLocale } from "../../i18n/locales.js";
import { otherMenuTranslations, shownMenu, shownMenus } from "../../menus/shown-menus.js";
import type { PluginSite } from "../plugin.js";
import { type HostMethods, method } from "./method.js";

const reading = { needs: "menus:read", isCacheable: true } as const;

const options = z.object({ locale: localeInput.optional() }).prefault({});

function localeOf({ config }: PluginSite, { locale }: z.output<typeof options>): string {
	return spellLocale(config, locale ?? config.defaultLocale);
}

export const menuMethods: HostMethods = {
	"menus.get": method({ ...reading, takes: { name: textInput, options } }, (args, { site }) =>
		shownMenu(site, args.name, localeOf(site, args.options)),
	),

	"menus.list": method({ ...reading, takes: { options } }, (args, { site }) =>
		shownMenus(site, localeOf(site, args.options)),
	),

	"menus.getTranslations": method({ ...reading, takes: { id: textInput } }, ({ id }, { site }) =>
		otherMenuTranslations(site.store, id),
	),
};
