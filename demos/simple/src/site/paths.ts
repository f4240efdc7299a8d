import { decodeSlug } from "emdash";

export type Collection = "posts" | "pages";

export const ADMIN_PATH = "/_emdash/admin";
export const FEED_PATH = "/rss.xml";

/** A slug may hold `/`, which stays a separator. */
export function entryPath(collection: Collection, slug: string): string {
	return `/${collection}/${slug.split("/").map(encodeURIComponent).join("/")}`;
}

/** The reverse of `entryPath`. `Astro.params` would not do: it drops a slug's final `.html`. */
export function slugIn({ pathname }: URL): string | undefined {
	return decodeSlug(pathname.split("/").filter(Boolean).slice(1).join("/"));
}

export function archivePath(cursor?: string): string {
	return cursor ? `/posts?${new URLSearchParams({ cursor })}` : "/posts";
}
