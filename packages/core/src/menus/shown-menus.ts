import type { Store } from "../database/store.js";
import { type Locales, wantedLocales } from "../i18n/locales.js";
import { linkResolver } from "./resolve.js";
import { findMenuTranslations, loadMenus, pickMenu } from "./stored-menus.js";
import { foldTree, lookOf } from "./tree.js";

type Site = Parameters<typeof linkResolver>[0] & { config: Locales };

export interface MenuItem {
	id: string;
	label: string;
	url: string;
	target?: string;
	titleAttr?: string;
	cssClasses?: string;
	children: MenuItem[];
}

export interface Menu {
	id: string;
	name: string;
	label: string;
	/** The locale that was served, which may be one that the request's falls back to. */
	locale: string;
	translationGroup: string;
	items: MenuItem[];
}

export interface MenuTranslationSummary {
	id: string;
	locale: string;
	name: string;
}

export type MenuSummary = Pick<Menu, "id" | "name" | "label" | "locale">;

/** An item that leads to nothing that a visitor can see is left out, and its children move up. */
export async function shownMenu(site: Site, name: string, wanted: string): Promise<Menu | null> {
	const locales = wantedLocales(site.config, wanted);
	const menu = pickMenu(await loadMenus(site.store), name, locales);
	if (!menu) return null;
	const links = menu.items.map(({ link }) => link);
	const resolve = await linkResolver(site, links, { locales, withDrafts: false });
	const items = foldTree(menu.items, (item, children: MenuItem[]) => {
		const { url, referenceLabel } = resolve(item.link);
		if (url === null) return children;
		return [{ id: item.id, label: referenceLabel ?? url, url, ...lookOf(item), children }];
	});
	const { id, label, locale, translationGroup } = menu;
	return { id, name: menu.name, label, locale, translationGroup, items };
}

export async function shownMenus({ store, config }: Site, wanted: string): Promise<MenuSummary[]> {
	const locales = wantedLocales(config, wanted);
	const all = await loadMenus(store);
	return all
		.filter((menu) => pickMenu(all, menu.name, locales) === menu)
		.map(({ id, name, label, locale }) => ({ id, name, label, locale }));
}

export async function otherMenuTranslations(
	store: Store,
	id: string,
): Promise<MenuTranslationSummary[]> {
	return (await findMenuTranslations(store, id))
		.filter((menu) => menu.id !== id)
		.map((menu) => ({ id: menu.id, locale: menu.locale, name: menu.name }));
}
