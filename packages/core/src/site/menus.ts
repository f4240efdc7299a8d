import {
	type Menu,
	type MenuItem,
	type MenuSummary,
	type MenuTranslationSummary,
	otherMenuTranslations,
	shownMenu,
	shownMenus,
} from "../menus/shown-menus.js";
import { readSite } from "./current-runtime.js";
import { type LocaleOption, requestedLocale } from "./request-locale.js";

export type { Menu, MenuItem, MenuTranslationSummary };

/** An item that leads to nothing that a visitor can see is left out, and its children move up. */
export function getMenu(name: string, options: LocaleOption = {}): Promise<Menu | null> {
	return readSite((site) => shownMenu(site, name, requestedLocale(site.config, options.locale)));
}

/** The menus that `getMenu` would give, by name and without their items. */
export function getMenus(options: LocaleOption = {}): Promise<MenuSummary[]> {
	return readSite((site) => shownMenus(site, requestedLocale(site.config, options.locale)));
}

export const menus = {
	/** A menu's translations by locale, without the menu itself. */
	getTranslations(id: string): Promise<MenuTranslationSummary[]> {
		return readSite(({ store }) => otherMenuTranslations(store, id));
	},
};
