import { sql } from "kysely";

import type { Entry } from "../../content/entry.js";
import { findEntriesById } from "../../content/find.js";
import { planEntry } from "../../content/plan-entry.js";
import type { Batch } from "../../database/batch.js";
import type { Store } from "../../database/store.js";
import type { SectionRow } from "../../database/tables/sections.js";
import { guardModel, type Model } from "../../schema/model.js";
import { toSection } from "../../sections/rows.js";
import { planSection } from "../../sections/write.js";
import { type ReplacementFinder, Rewriter } from "./rewrite-values.js";

/** An entry or a section, as it was read for one batch. */
export interface Rewritable {
	id: string;
	/** Rewrites it in memory, and gives the way to store that. */
	rewrite(rewriter: Rewriter): (batch: Batch) => Promise<unknown>;
}

/** The live copy and the pending edit change alike, and neither takes the other's place. */
function rewritableEntry(model: Model, entry: Entry, authorId: string | null): Rewritable {
	const { id, values, draft, seo } = entry;
	return {
		id,
		rewrite(rewriter) {
			const after = {
				...entry,
				values: rewriter.values(model.fields, values),
				draft: draft && { ...draft, values: rewriter.values(model.fields, draft.values) },
				seo: seo?.image ? { ...seo, image: rewriter.seoImage(seo.image) } : seo,
			};
			return (batch) => {
				guardModel(batch, model, "share");
				return planEntry(batch, model, entry, after, { authorId, keepsDates: true });
			};
		},
	};
}

function rewritableSection(row: SectionRow): Rewritable {
	const { id, version } = row;
	const section = toSection(row);
	return {
		id,
		rewrite(rewriter) {
			const content = rewriter.richText(section.content);
			return (batch) => {
				batch.guardRow("_emdash_sections", { id, version });
				return planSection(batch, { ...section, content }, id);
			};
		},
	};
}

/** `authorId` is who the entries' new revisions are by. */
export async function readRewritables(
	store: Store,
	among: { model: Model; authorId: string | null } | "sections",
	ids: readonly string[],
): Promise<Rewritable[]> {
	if (among !== "sections") {
		const entries = await findEntriesById(store, among.model, ids);
		return entries.map((entry) => rewritableEntry(among.model, entry, among.authorId));
	}
	const { db, dialect } = store;
	const rows = await db
		.selectFrom("_emdash_sections")
		.selectAll()
		.where(dialect.flavour.isAnyOf(sql.id("id"), ids))
		.execute();
	return rows.map(rewritableSection);
}

/** Every address that a rewrite would ask about. */
export function addressesIn(rewritable: Rewritable): string[] {
	const addresses = new Set<string>();
	rewritable.rewrite(new Rewriter((address) => void addresses.add(address)));
	return [...addresses];
}

/** Gives how many addresses are replaced. With none, nothing is written. */
export async function planRewrite(
	batch: Batch,
	rewritable: Rewritable,
	find: ReplacementFinder,
): Promise<number> {
	const rewriter = new Rewriter(find);
	const plan = rewritable.rewrite(rewriter);
	if (rewriter.count > 0) await plan(batch);
	return rewriter.count;
}
