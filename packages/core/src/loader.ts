import type { LiveLoader } from "astro/loaders";
import type { Kysely } from "kysely";

import { currentScope } from "./cache/request-scope.js";
import type { Database } from "./database/types.js";
import { EmDashValidationError } from "./errors.js";
import { getEmDashCollection, getEmDashEntry } from "./query.js";
import type { CollectionFilter } from "./site/collection-filter.js";
import { readSite } from "./site/current-runtime.js";

export interface LoaderEntryFilter {
	/** The EmDash collection. */
	type: string;
	/** A slug or an id. */
	id: string;
	locale?: string;
	populate?: readonly string[];
}

export interface LoaderCollectionFilter extends CollectionFilter {
	/** The EmDash collection. */
	type: string;
}

function missingType(): { error: Error } {
	const message = 'Name the EmDash collection in the filter, as in { type: "posts" }.';
	return { error: new EmDashValidationError([{ path: ["type"], message }]) };
}

/** One live collection that serves every EmDash collection, chosen by `type` in the filter. */
export function emdashLoader(): LiveLoader<
	Record<string, unknown>,
	LoaderEntryFilter,
	LoaderCollectionFilter
> {
	return {
		name: "emdash",
		async loadCollection({ filter }) {
			if (!filter?.type) return missingType();
			const { entries, error, cacheHint } = await getEmDashCollection(filter.type, filter);
			return error ? { error } : { entries, cacheHint };
		},
		async loadEntry({ filter }) {
			if (!filter.type) return missingType();
			const { entry, error, cacheHint } = await getEmDashEntry(filter.type, filter.id, filter);
			if (error) return { error };
			return entry ? { ...entry, cacheHint } : undefined;
		},
	};
}

/** The site's database, for queries of your own. A page that uses it is not cached. */
export function getDb(): Promise<Kysely<Database>> {
	const scope = currentScope();
	if (scope) scope.isUncacheable = true;
	return readSite(async ({ store }) => store.db);
}
