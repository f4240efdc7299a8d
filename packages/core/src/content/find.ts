import { isStorableText } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import type { EntryRow } from "../database/types.js";
import { EmDashError } from "../errors.js";
import { type Model, tableOf } from "../schema/model.js";
import { NOT_TRASHED } from "../schema/table.js";
import { type Entry, entryFromRow } from "./entry.js";
import { snapshotOf } from "./history.js";

export interface Lookup {
	/** An id, or else a slug. */
	id: string;
	/** The only locale that a slug is looked up in. */
	locale?: string;
	/** Without `locale`, the one that wins when several have the slug. */
	defaultLocale?: string;
	inTrash?: boolean;
}

const ULID = /^[0-9A-Z]{26}$/;

async function findRow(
	{ db }: Store,
	model: Model,
	{ id, locale, defaultLocale, inTrash }: Lookup,
	accepts: (row: EntryRow) => boolean = () => true,
): Promise<EntryRow | undefined> {
	if (!isStorableText(id)) return undefined;
	const all = db.selectFrom(tableOf(model)).selectAll().$castTo<EntryRow>();
	const rows = inTrash ? all.where("deleted_at", "is not", null) : all.where(NOT_TRASHED);
	// Only the key goes into SQL, so that no other index can look as good to the planner.
	for (const column of ULID.test(id) ? ["id", "slug"] : ["slug", "id"]) {
		const found = (await rows.where(column, "=", id).execute()).filter(
			(row) => accepts(row) && (column === "id" || locale === undefined || row.locale === locale),
		);
		if (found.length > 0) return found.find((row) => row.locale === defaultLocale) ?? found[0];
	}
	return undefined;
}

/** The entry as it is now, with its pending edit. */
export async function findEntry(
	store: Store,
	model: Model,
	lookup: Lookup,
): Promise<Entry | undefined> {
	const row = await findRow(store, model, lookup);
	if (!row) return undefined;
	const entry = entryFromRow(model, row);
	if (entry.draftRevisionId === null) return entry;
	const revision = await store.db
		.selectFrom("_emdash_revisions")
		.select(["slug", "data"])
		.where("id", "=", entry.draftRevisionId)
		.executeTakeFirst();
	return { ...entry, draft: revision ? snapshotOf(model, revision) : null };
}

export function entryNotFound(model: Model, { id, inTrash }: Lookup): EmDashError {
	const place = inTrash ? `the trash of "${model.slug}"` : `"${model.slug}"`;
	return new EmDashError(`There is no entry ${JSON.stringify(id)} in ${place}.`, "NOT_FOUND");
}

export async function requireEntry(store: Store, model: Model, lookup: Lookup): Promise<Entry> {
	const entry = await findEntry(store, model, lookup);
	if (!entry) throw entryNotFound(model, lookup);
	return entry;
}

/** What a visitor may see. The row is cached and decoded anew each time, so callers may change it. */
export async function findLiveEntry(
	store: Store,
	model: Model,
	lookup: Omit<Lookup, "inTrash">,
): Promise<Entry | undefined> {
	const row = await store.cached(
		`entry ${model.id} ${JSON.stringify(lookup)}`,
		[Topic.schema, Topic.published(model.id)],
		() => findRow(store, model, lookup, ({ status }) => status === "published"),
	);
	return row && entryFromRow(model, row);
}
