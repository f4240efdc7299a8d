import { type Field, ownValue, searchedFields, textOf } from "@emdash-cms/contracts";
import { sql } from "kysely";

import type { Entry } from "../content/entry.js";
import type { Batch } from "../database/batch.js";
import type { PassageRow } from "../database/tables/search.js";
import type { Model } from "../schema/model.js";
import { storedWeightOf } from "../schema/searched-fields.js";
import { indexText } from "./index-format.js";

const gathered = new WeakMap<Batch, Entry[]>();

/** Indexes these fields of entries that have no passages for them. Pending edits are left out. */
export function planPassages(
	batch: Batch,
	model: Model,
	fields: readonly Field[],
	entries: readonly Entry[],
): void {
	const rows = entries.flatMap(({ id, status, locale, values }) =>
		fields.flatMap((field) => {
			const { passages, brevity } = indexText(textOf([field], values));
			return passages.map((tokens): PassageRow => ({
				collection_id: model.id,
				entry_id: id,
				field_id: field.id,
				status,
				locale,
				weight: storedWeightOf(model, field),
				brevity,
				tokens,
			}));
		}),
	);
	for (const insert of batch.dialect.flavour.fullText.insert("_emdash_search", rows))
		batch.add(insert);
}

function hasSameText(field: Field, before: Entry, after: Entry): boolean {
	return (
		ownValue(before.values, field.slug) === ownValue(after.values, field.slug) ||
		textOf([field], before.values) === textOf([field], after.values)
	);
}

/** Keeps the search index in step with one write. Only the fields whose text changes are indexed anew. */
export function planSearchIndex(batch: Batch, model: Model, before?: Entry, after?: Entry): void {
	const { db, dialect } = batch;
	const fields = searchedFields(model);
	if (fields.length === 0) return;
	const [old, next] = [before, after].map((entry) => (entry?.deletedAt ? undefined : entry));
	const changed = fields.filter((field) => !(old && next && hasSameText(field, old, next)));

	if (old) {
		const ofEntry = sql<boolean>`collection_id = ${model.id} and entry_id = ${old.id}`;
		if (changed.length > 0) {
			// As an expression, so that the planner finds the rows by their entry and not by their field.
			const ids = changed.map(({ id }) => id);
			const isChanged = dialect.flavour.isAnyOf(sql`(field_id || '')`, ids);
			batch.add(db.deleteFrom("_emdash_search").where(ofEntry).where(isChanged));
		}
		if (next && (next.status !== old.status || next.locale !== old.locale)) {
			const { status, locale } = next;
			batch.add(db.updateTable("_emdash_search").set({ status, locale }).where(ofEntry));
		}
	}
	const waiting = before ? undefined : gathered.get(batch);
	if (next && waiting) waiting.push(next);
	else if (next) planPassages(batch, model, changed, [next]);
}

/** Indexes together the new entries of one collection that `plan` adds, as FTS5 writes a segment for each statement. */
export async function indexingTogether(
	batch: Batch,
	model: Model,
	plan: () => Promise<void>,
): Promise<void> {
	const entries: Entry[] = [];
	gathered.set(batch, entries);
	await plan().finally(() => gathered.delete(batch));
	planPassages(batch, model, searchedFields(model), entries);
}
