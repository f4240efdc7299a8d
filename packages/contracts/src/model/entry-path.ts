import type { Collection } from "./collection.js";

export const URL_PATTERN_TOKENS = ["slug", "id"] as const;

/** An entry's path on the site, before `base` and locale. It has none without a page or a slug. */
export function entryPath(
	collection: Pick<Collection, "slug" | "urlPattern" | "routable">,
	entry: { id: string; slug: string | null },
): string | null {
	const pattern = collection.urlPattern ?? `/${collection.slug}/{slug}`;
	if (!collection.routable || (entry.slug === null && pattern.includes("{slug}"))) return null;
	const slug = (entry.slug ?? "").split("/").map(encodeURIComponent).join("/");
	return pattern.replaceAll("{id}", encodeURIComponent(entry.id)).replaceAll("{slug}", slug);
}
