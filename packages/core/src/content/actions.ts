import {
	type Issue,
	nestIssues,
	parseValues,
	slugify,
	titleOf,
	type Values,
	withDefaults,
	withDerivedValues,
} from "@emdash-cms/contracts";

import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import { EmDashError, EmDashValidationError, refuseIssues } from "../errors.js";
import { guardModel, type Model, requireModel } from "../schema/model.js";
import { type Entry, isLive, type Snapshot, workingCopy } from "./entry.js";
import { type Lookup, requireEntry } from "./find.js";
import type { Authorship } from "./history.js";
import { planEntry, planEntryRemoval } from "./plan-entry.js";
import { checkEveryRule } from "./rules.js";
import { checkSlug, freeSlug, isSlugFree } from "./slugs.js";
import { blankEntry, edited, published, stagesEdits, trashed, unpublished } from "./transitions.js";

/** An entry with the model that it was read or written under. */
export interface Modelled {
	model: Model;
	entry: Entry;
}

export interface Target extends Omit<Lookup, "inTrash"> {
	collection: string;
	/** From `revOf`. The action is refused if the entry has changed since. */
	rev?: string;
	/** Who acts, for the history. */
	actorId: string | null;
}

export interface Edit {
	/** Merged into the working copy by top-level key. */
	data?: Values;
	/** `""` asks for a free slug made from the title. */
	slug?: string | null;
	/** Publishes or unpublishes in the same write. */
	status?: "draft" | "published";
	publishedAt?: string | null;
	authorId?: string | null;
	/** Checks only types, unless the edit goes live. */
	isAutosave?: boolean;
}

export interface NewEntry extends Edit {
	collection: string;
	locale: string;
	createdAt?: string | null;
	actorId: string | null;
}

export function revOf({ id, version }: Entry): string {
	return btoa(`${version}:${encodeURIComponent(id)}`).replaceAll("=", "");
}

function inData(issues: readonly Issue[]): Issue[] {
	return nestIssues(["data"], issues);
}

async function chooseSlug(
	store: Store,
	{ model, entry }: Modelled,
	values: Values,
	asked: string | null | undefined,
	goesLive: boolean,
): Promise<string | null> {
	const slug = asked === undefined ? workingCopy(entry).slug : asked;
	const needsSlug = goesLive && model.routable;
	if (slug) {
		// A pending edit does not hold its slug, so another entry may have taken it meanwhile.
		const isNew = slug !== entry.slug && (goesLive || slug !== entry.draft?.slug);
		if (isNew) await checkSlug(store, model, entry, slug);
		return slug;
	}
	const wanted = slug === "" || needsSlug ? slugify(titleOf(model, values)) : "";
	if (wanted) return freeSlug(store, model, entry, wanted);
	if (!needsSlug) return null;
	const message = "A published entry needs a slug for its address. Give it a slug or a title.";
	throw new EmDashValidationError([{ path: ["slug"], message }]);
}

/** Taking an entry off the site is never refused, so a pending slug that is now taken gives way. */
async function withdrawn(store: Store, { model, entry }: Modelled, after: Entry): Promise<Entry> {
	const isTaken =
		after.slug !== null &&
		after.slug !== entry.slug &&
		!(await isSlugFree(store, model, entry, after.slug));
	return isTaken ? { ...after, slug: entry.slug } : after;
}

async function applyEdit(store: Store, current: Modelled, edit: Edit, now: string): Promise<Entry> {
	const { model, entry } = current;
	const { values: changes, issues } = parseValues(model.fields, edit.data ?? {});
	refuseIssues(inData(issues));

	const goesLive = edit.status
		? edit.status === "published"
		: isLive(entry) && !stagesEdits(model, entry);
	let values = { ...workingCopy(entry).values, ...changes };
	if (goesLive || !edit.isAutosave) {
		values = withDerivedValues(model.fields, values);
		const accepted = goesLive ? (isLive(entry) ? entry.values : {}) : workingCopy(entry).values;
		refuseIssues(inData(await checkEveryRule(store, model, entry, values, accepted)));
	}
	const snapshot: Snapshot = {
		slug: await chooseSlug(store, current, values, edit.slug, goesLive),
		values,
	};

	let after = edited(model, entry, snapshot);
	if (edit.authorId !== undefined) after.authorId = edit.authorId;
	if (edit.status === "published") return published(after, now, edit.publishedAt);
	if (edit.status === "draft" && entry.status !== "draft") {
		after = await withdrawn(store, current, unpublished(after));
	}
	// A live entry always has a date.
	if (edit.publishedAt || (edit.publishedAt === null && !isLive(after))) {
		after.publishedAt = edit.publishedAt;
	}
	return after;
}

async function readForWrite(
	store: Store,
	batch: Batch,
	{ collection, rev, ...lookup }: Target & Lookup,
): Promise<Modelled> {
	const model = await requireModel(store, collection);
	const entry = await requireEntry(store, model, lookup);
	if (rev !== undefined && rev !== revOf(entry)) {
		const message = "The entry has changed since it was read. Nothing was saved; read it again.";
		throw new EmDashError(message, "CONFLICT");
	}
	guardModel(batch, model, "share");
	return { model, entry };
}

function changeEntry(
	store: Store,
	target: Target & Lookup & Pick<Authorship, "isAutosave">,
	change: (current: Modelled, now: string) => Promise<Entry> | Entry,
): Promise<Modelled> {
	return store.write(async (batch) => {
		const { model, entry } = await readForWrite(store, batch, target);
		const after = await change({ model, entry }, batch.now);
		const authorship = { authorId: target.actorId, isAutosave: target.isAutosave };
		return { model, entry: await planEntry(batch, model, entry, after, authorship) };
	});
}

export function createEntry(store: Store, input: NewEntry): Promise<Modelled> {
	return store.write(async (batch) => {
		const model = await requireModel(store, input.collection);
		const blank = blankEntry(model, input.locale, batch.now);
		const entry = { ...blank, createdAt: input.createdAt ?? batch.now };
		const edit = {
			...input,
			data: withDefaults(model.fields, input.data ?? {}),
			slug: input.slug ?? "",
		};
		const after = await applyEdit(store, { model, entry }, edit, batch.now);
		guardModel(batch, model, "share");
		const authorship = { authorId: input.actorId, isAutosave: input.isAutosave };
		return { model, entry: await planEntry(batch, model, undefined, after, authorship) };
	});
}

export function updateEntry(store: Store, target: Target, edit: Edit): Promise<Modelled> {
	return changeEntry(store, { ...target, isAutosave: edit.isAutosave }, (current, now) =>
		applyEdit(store, current, edit, now),
	);
}

export function publishEntry(
	store: Store,
	target: Target,
	publishedAt?: string,
): Promise<Modelled> {
	return updateEntry(store, target, { status: "published", publishedAt });
}

export function unpublishEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, (current) =>
		withdrawn(store, current, unpublished(current.entry)),
	);
}

export function discardDraft(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, ({ entry }) => ({ ...entry, draft: null }));
}

export function trashEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, ({ entry }, now) => trashed(entry, now));
}

/** The trash does not hold slugs, so an entry whose slug has been taken comes back with another. */
export function restoreEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, { ...target, inTrash: true }, async ({ model, entry }) => ({
		...entry,
		slug: entry.slug && (await freeSlug(store, model, entry, entry.slug)),
		deletedAt: null,
	}));
}

export function deleteEntryForGood(store: Store, target: Target): Promise<Modelled> {
	return store.write(async (batch) => {
		const { model, entry } = await readForWrite(store, batch, { ...target, inTrash: true });
		planEntryRemoval(batch, model, entry);
		return { model, entry };
	});
}
