import type { APIContext } from "astro";
import { type CacheHint, EmDashValidationError, getEmDashCollection, getEmDashEntry } from "emdash";

import { type Article, toArticle } from "./article";
import { type Collection, slugIn } from "./paths";

/** `Astro` in a page, or an endpoint's argument. */
export type Context = Pick<APIContext, "cache" | "site" | "url">;

export interface PostPage {
	posts: Article[];
	nextCursor?: string;
}

/** Throws a query's error, which must not pass for an empty site, and records what was read. */
function accept({ cache }: Context, result: { error?: Error; cacheHint: CacheHint }): void {
	if (result.error) throw result.error;
	// Without a cache provider, `set` logs a warning.
	if (cache.enabled) cache.set(result.cacheHint);
}

/** Latest first. A cursor that this list did not hand out finds no posts. */
export async function listPosts(
	context: Context,
	limit: number,
	cursor?: string,
): Promise<PostPage> {
	const orderBy = { published_at: "desc" } as const;
	const result = await getEmDashCollection("posts", { orderBy, limit, cursor });
	if (result.error instanceof EmDashValidationError && result.error.code === "INVALID_CURSOR") {
		return { posts: [] };
	}
	accept(context, result);
	return {
		posts: result.entries.map((entry) => toArticle("posts", entry)),
		nextCursor: result.nextCursor,
	};
}

/** Oldest first, so that a new page does not move the others. */
export async function listPages(context: Context, limit: number): Promise<Article[]> {
	const result = await getEmDashCollection("pages", { orderBy: { created_at: "asc" }, limit });
	accept(context, result);
	return result.entries.map((entry) => toArticle("pages", entry));
}

/** The published entry that the request's path names. */
export async function findArticle(
	context: Context,
	collection: Collection,
): Promise<Article | undefined> {
	const result = await getEmDashEntry(collection, slugIn(context.url));
	accept(context, result);
	return result.entry ? toArticle(collection, result.entry) : undefined;
}
