import { type RawBuilder, sql } from "kysely";

import type { Entry } from "../content/entry.js";
import { selectRows, withDrafts } from "../content/find.js";
import { checkLinks, linksOf } from "../content/rules.js";
import type { Store } from "../database/store.js";
import {
	type Conversion,
	type ConvertedEntry,
	convertEntry,
	convertRevision,
} from "./conversion.js";

/** With up to 51 revisions each, this many entries fit in a Worker's memory and in one batch. */
const ENTRIES_PER_STEP = 25;

export interface Outcome extends ConvertedEntry {
	stored: Entry;
	/** Only those that change. */
	revisions: { id: string; data: string; hasValueAside: boolean }[];
}

/** Text that becomes a reference, or a reference with a new target, must name an entry there. */
async function refuseDanglingLinks(
	store: Store,
	{ fields, before, after, renames }: Conversion,
	outcomes: readonly Outcome[],
): Promise<void> {
	const storedSlug = (slug: string): string =>
		[...renames].find(([, to]) => to === slug)?.[0] ?? slug;
	for (const { from, to } of fields) {
		const added = outcomes.flatMap(({ stored, entry }, index) => {
			const old = [stored, stored.draft].flatMap((copy) =>
				linksOf({ ...before, fields: [from] }, copy?.values ?? {}),
			);
			return [entry, entry.draft]
				.flatMap((copy) => linksOf({ ...after, fields: [to] }, copy?.values ?? {}))
				.filter(
					(link) =>
						!old.some(({ id, collection }) => id === link.id && collection === link.collection),
				)
				.map((link) => ({ id: link.id, collection: storedSlug(link.collection), path: [index] }));
		});
		for (const { path, message } of await checkLinks(store, added)) {
			outcomes[Number(path[0])]?.refusals.push({ field: from.slug, reason: message });
		}
	}
}

/** Converts the entries that match `where`, with their history, a few at a time. Nothing is written. */
export async function* convertInSteps(
	store: Store,
	conversion: Conversion,
	where: RawBuilder<boolean> = sql`1 = 1`,
): AsyncGenerator<Outcome[]> {
	const { db, dialect } = store;
	const { before, fields } = conversion;
	for (let last = ""; ;) {
		const rows = await selectRows(db, before)
			.where("id", ">", last)
			.where(where)
			.orderBy("id")
			.limit(ENTRIES_PER_STEP)
			.execute();
		const ids = rows.map(({ id }) => id);
		if (ids.length === 0) return;
		last = ids.at(-1) ?? last;

		// After the rows: a write in between then leaves a version that is seen to be outdated.
		const revisions = await db
			.selectFrom("_emdash_revisions")
			.select(["id", "entry_id", "data"])
			.where("collection_id", "=", before.id)
			.where(dialect.flavour.isAnyOf(sql.id("entry_id"), ids))
			.execute();
		const histories = Map.groupBy(
			revisions.filter(({ data }) => fields.some(({ from }) => data.includes(from.id))),
			(revision) => revision.entry_id,
		);
		const outcomes = (await withDrafts(store, before, rows)).map((stored) => ({
			...convertEntry(conversion, stored),
			stored,
			revisions: (histories.get(stored.id) ?? []).flatMap(({ id, data }) => {
				const converted = convertRevision(conversion, data);
				return converted.data === data ? [] : [{ id, ...converted }];
			}),
		}));
		await refuseDanglingLinks(store, conversion, outcomes);
		yield outcomes;
	}
}
