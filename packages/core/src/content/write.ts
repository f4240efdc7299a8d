import type { Batch } from "../database/batch.js";
import { checkRev } from "../database/rev.js";
import type { Store } from "../database/store.js";
import { guardModel, type Model, requireModel } from "../schema/model.js";
import { type Entry, isLive, type Modelled } from "./entry.js";
import type { Change, EntryHooks } from "./entry-hooks.js";
import { type Lookup, requireEntry } from "./find.js";
import type { Authorship } from "./history.js";
import { planEntry } from "./plan-entry.js";
import { planSharedValues } from "./shared-values.js";

export interface Target extends Lookup {
	collection: string;
	/** From `revOf`. The action is refused if the entry has changed since. */
	rev?: string;
	/** Who acts, for the history. */
	actorId: string | null;
	isAutosave?: boolean;
	/** Left out for the writes of plugins and scripts, which fire none. */
	hooks?: EntryHooks;
}

export async function modelForWrite(
	store: Store,
	batch: Batch,
	collection: string,
): Promise<Model> {
	const model = await requireModel(store, collection);
	guardModel(batch, model, "share");
	return model;
}

export async function readForWrite(store: Store, batch: Batch, target: Target): Promise<Modelled> {
	const model = await modelForWrite(store, batch, target.collection);
	const entry = await requireEntry(store, model, target);
	checkRev("entry", entry, target.rev);
	return { model, entry };
}

/** Stores an entry, and passes on to its translations what it has just published for them all. */
export async function planWrite(
	store: Store,
	batch: Batch,
	before: Entry | undefined,
	{ model, entry: after }: Modelled,
	authorship: Authorship,
): Promise<Modelled> {
	const isPublished = isLive(after) && after.draft === null;
	const stored = isPublished ? { ...after, sharedEdits: [] } : after;
	const entry = await planEntry(batch, model, before, stored, authorship);
	if (isPublished)
		await planSharedValues(store, batch, { model, entry: after }, authorship.authorId);
	return { model, entry };
}

/** Reads an entry, lets `change` make its next state, and commits that unless a write came between. */
export async function changeEntry(
	store: Store,
	target: Target,
	change: (current: Modelled, now: string, batch: Batch) => Promise<Entry> | Entry,
): Promise<Modelled> {
	const done = await store.write(async (batch): Promise<Change> => {
		const { now } = batch;
		const current = await readForWrite(store, batch, target);
		const before = current.entry;
		const after = { ...current, entry: await change(current, now, batch) };
		if (after.entry === before) return { before, after, now };
		await target.hooks?.beforeChange({ before, after, now });
		const authorship = { authorId: target.actorId, isAutosave: target.isAutosave };
		return { before, after: await planWrite(store, batch, before, after, authorship), now };
	});
	if (done.after.entry !== done.before) await target.hooks?.afterChange(done, target);
	return done.after;
}
