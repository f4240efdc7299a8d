import type { Values } from "@emdash-cms/contracts";

import { currentScope } from "./cache/request-scope.js";
import { findColumn } from "./content/columns.js";
import type { Entry } from "./content/entry.js";
import { findLiveEntry } from "./content/find.js";
import { listEntries } from "./content/list.js";
import { isCallersMistake, messageOf } from "./errors.js";
import { findModel } from "./schema/model.js";
import { type CollectionFilter, readFilter } from "./site/collection-filter.js";
import { type ContentEntry, toContentEntry } from "./site/content-entry.js";
import { readSite } from "./site/current-runtime.js";

/** `emdash-env.d.ts` adds a member for each collection, which types `entry.data`. */
export interface EmDashCollections {}

export type DataOf<Collection extends string> = Collection extends keyof EmDashCollections
	? EmDashCollections[Collection]
	: Record<string, unknown>;

/** For `Astro.cache.set`. */
export interface CacheHint {
	tags?: string[];
	lastModified?: Date;
}

export interface CollectionResult<Data = Record<string, unknown>> {
	entries: ContentEntry<Data>[];
	error?: Error;
	cacheHint: CacheHint;
	nextCursor?: string;
	/** Set only when there was a `limit`. */
	hasMore?: boolean;
}

export interface EntryResult<Data = Record<string, unknown>> {
	entry: ContentEntry<Data> | null;
	/** Not set when the entry simply is not there. */
	error?: Error;
	isPreview: boolean;
	cacheHint: CacheHint;
}

function hintFor(tag: string, entries: readonly Entry[]): CacheHint {
	const latest = entries.reduce((date, { updatedAt }) => (updatedAt > date ? updatedAt : date), "");
	return latest ? { tags: [tag], lastModified: new Date(latest) } : { tags: [tag] };
}

function asResultError(error: unknown): Error {
	// Outside a request, as in getStaticPaths, nothing else would stop an empty site from being built.
	if (!currentScope() && !isCallersMistake(error)) throw error;
	return error instanceof Error ? error : new Error(messageOf(error));
}

function readCollection(type: string, filter: CollectionFilter): Promise<CollectionResult<Values>> {
	return readSite(async (site) => {
		const [selection, paging] = readFilter(filter, site.config);
		const model = await findModel(site.store, type);
		const columns = [
			...(selection.filters ?? []).map(({ column }) => column),
			...paging.orderBy.map(([column]) => column),
		];
		if (!model || !columns.every((column) => findColumn(model, column))) {
			return { entries: [], cacheHint: hintFor(type, []) };
		}
		const isPublic = selection.status === "published";
		const { entries, nextCursor } = await listEntries(site.store, model, selection, paging, {
			isPublic,
		});
		return {
			entries: entries.map((entry) => toContentEntry(model, entry, site)),
			cacheHint: hintFor(type, entries),
			...(nextCursor !== undefined && { nextCursor }),
			...(paging.limit !== undefined && { hasMore: nextCursor !== undefined }),
		};
	});
}

function readEntry(type: string, key: unknown, locale?: string): Promise<EntryResult<Values>> {
	// A template may pass a missing parameter, or a slug like 2024 as a number. Neither is a fault.
	const id = typeof key === "string" || typeof key === "number" ? String(key) : "";
	return readSite(async (site) => {
		const model = await findModel(site.store, type);
		const lookup = { id, locale, defaultLocale: site.config.defaultLocale };
		const entry = model && id ? await findLiveEntry(site.store, model, lookup) : undefined;
		return {
			entry: model && entry ? toContentEntry(model, entry, site) : null,
			isPreview: false,
			cacheHint: entry ? hintFor(entry.id, [entry]) : hintFor(type, []),
		};
	});
}

/** Lists a collection's entries. An unknown collection or column gives an empty list. */
export async function getEmDashCollection<Collection extends string, Data = DataOf<Collection>>(
	type: Collection,
	filter: CollectionFilter = {},
): Promise<CollectionResult<Data>> {
	try {
		return (await readCollection(type, filter)) as CollectionResult<Data>;
	} catch (error) {
		return { entries: [], error: asResultError(error), cacheHint: {} };
	}
}

/** Finds a published entry by its slug or its id. */
export async function getEmDashEntry<Collection extends string, Data = DataOf<Collection>>(
	type: Collection,
	slugOrId: string | undefined,
	{ locale }: { locale?: string } = {},
): Promise<EntryResult<Data>> {
	try {
		return (await readEntry(type, slugOrId, locale)) as EntryResult<Data>;
	} catch (error) {
		return { entry: null, error: asResultError(error), isPreview: false, cacheHint: {} };
	}
}

/** Like `getEmDashEntry`, but gives the entry itself, and throws in place of returning `error`. */
export async function getEntry<Collection extends string, Data = DataOf<Collection>>(
	type: Collection,
	slugOrId: string,
	{ locale }: { locale?: string } = {},
): Promise<ContentEntry<Data> | null> {
	return (await readEntry(type, slugOrId, locale)).entry as ContentEntry<Data> | null;
}

/** A route parameter as a slug. One that is not valid percent-encoding stays as it is. */
export function decodeSlug(slug: string | null | undefined): string | undefined {
	if (!slug) return undefined;
	try {
		return decodeURIComponent(slug);
	} catch {
		return slug;
	}
}
