import { isStorableText, parseValues } from "@emdash-cms/contracts";

import type { Store } from "../database/store.js";
import type { RevisionRow } from "../database/types.js";
import { EmDashError } from "../errors.js";
import { loadModels, type Model } from "../schema/model.js";
import { applyEdit } from "./edit.js";
import { extrasOf, type Modelled, type Snapshot, workingCopy } from "./entry.js";
import { snapshotOf } from "./history.js";
import { valuesInCommon } from "./shared-values.js";
import { isSlugFree } from "./slugs.js";
import { changeEntry, type Target } from "./write.js";

export interface Revision extends Snapshot {
	id: string;
	model: Model;
	entryId: string;
	authorId: string | null;
	authorName: string | null;
	createdAt: string;
}

type NamedRow = RevisionRow & { name: string | null; email: string | null };

function selectRevisions(
	{ db }: Store,
	match: Partial<Pick<RevisionRow, "collection_id" | "entry_id">> & { "revision.id"?: string },
): Promise<NamedRow[]> {
	return db
		.selectFrom("_emdash_revisions as revision")
		.leftJoin("_emdash_users as author", "author.id", "revision.author_id")
		.selectAll("revision")
		.select(["author.name", "author.email"])
		.where((row) => row.and(match))
		.orderBy("entry_version", "desc")
		.orderBy("revision.id", "desc")
		.execute();
}

function revisionOf(model: Model, row: NamedRow): Revision {
	return {
		...snapshotOf(model, row),
		id: row.id,
		model,
		entryId: row.entry_id,
		authorId: row.author_id,
		authorName: row.name ?? row.email,
		createdAt: row.created_at,
	};
}

/** Latest first. There are never many, since old ones are pruned. */
export async function listRevisions(store: Store, { model, entry }: Modelled): Promise<Revision[]> {
	const rows = await selectRevisions(store, { collection_id: model.id, entry_id: entry.id });
	return rows.map((row) => revisionOf(model, row));
}

export async function requireRevision(store: Store, id: string): Promise<Revision> {
	const [row] = isStorableText(id) ? await selectRevisions(store, { "revision.id": id }) : [];
	const model = (await loadModels(store)).find((candidate) => candidate.id === row?.collection_id);
	if (row && model) return revisionOf(model, row);
	throw new EmDashError(`There is no revision ${JSON.stringify(id)}.`, "NOT_FOUND");
}

/** The revision becomes the working copy, as a new revision. Nothing is taken out of the history. */
export async function restoreRevision(
	store: Store,
	id: string,
	actor: Pick<Target, "actorId" | "rev" | "hooks">,
): Promise<Modelled> {
	const { model: stored, entryId } = await requireRevision(store, id);
	const target = { ...actor, collection: stored.slug, id: entryId };
	const restored = await changeEntry(store, target, async (current, now) => {
		const { model, entry } = current;
		if (!model.supports.includes("revisions")) {
			const message = `"${model.slug}" does not support revisions, so this would go live at once. Switch them on first.`;
			throw new EmDashError(message, "INVALID_STATE");
		}
		// Read again, so that it is decoded by the model that this write is guarded by.
		const { slug, values } = await requireRevision(store, id);
		const cleared = Object.keys(extrasOf(workingCopy(entry).values)).map((key) => [key, null]);
		// Going back in one language must not take the fields that all of them share back too.
		const data = {
			...Object.fromEntries(cleared),
			...values,
			...(await valuesInCommon(store, current)),
		};
		// A value from before its field changed type may no longer fit. That field keeps what it has.
		for (const { path } of parseValues(model.fields, values).issues) delete data[String(path[0])];
		const keepsSlug = slug === null || !(await isSlugFree(store, model, entry, slug));
		const allowed = (await actor.hooks?.beforeSave(target, data, target)) ?? data;
		return applyEdit(
			store,
			current,
			{ data: allowed, slug: keepsSlug ? undefined : slug, checksTypesOnly: true },
			now,
		);
	});
	await actor.hooks?.afterSave(restored, target, false);
	return restored;
}
