import type { Collection } from "./collection.js";

export const URL_PATTERN_TOKENS = ["slug", "id"] as const;

export interface LocaleRouting {
	defaultLocale: string;
	prefixDefaultLocale: boolean;
}

/** `/fr`, or `""` for a locale whose pages have no prefix. */
export function localePrefix(locale: string | undefined, i18n: LocaleRouting | undefined): string {
	const isPrefixed = i18n && locale && (i18n.prefixDefaultLocale || locale !== i18n.defaultLocale);
	return isPrefixed ? `/${locale}` : "";
}

export function urlPatternOf(collection: Pick<Collection, "slug" | "urlPattern">): string {
	return collection.urlPattern ?? `/${collection.slug}/{slug}`;
}

/** An entry's path on the site, without `base`. It has none without a page or a slug. */
export function entryPath(
	collection: Pick<Collection, "slug" | "urlPattern" | "routable">,
	entry: { id: string; slug: string | null; locale?: string },
	i18n?: LocaleRouting,
): string | null {
	const pattern = urlPatternOf(collection);
	if (!collection.routable || (entry.slug === null && pattern.includes("{slug}"))) return null;
	const slug = (entry.slug ?? "").split("/").map(encodeURIComponent).join("/");
	const path = pattern.replaceAll("{id}", encodeURIComponent(entry.id)).replaceAll("{slug}", slug);
	return localePrefix(entry.locale, i18n) + path;
}
