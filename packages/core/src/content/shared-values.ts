import { type Field, nestIssues, ownValue, type Values } from "@emdash-cms/contracts";

import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import { refuseIssues } from "../errors.js";
import type { Model } from "../schema/model.js";
import {
	encodeValue,
	type Entry,
	entryFromRow,
	isLive,
	type Modelled,
	workingCopy,
} from "./entry.js";
import { withDrafts } from "./find.js";
import { isSameSnapshot } from "./history.js";
import { planEntry } from "./plan-entry.js";
import { checkUnique } from "./rules.js";
import { groupRows } from "./translations.js";

// A field that is not translatable is shared by a group. Each entry notes which of those its writer
// has changed. Publishing passes exactly these on, and for the rest the entry follows the group.

function sharedFields(model: Model): Field[] {
	return model.fields.filter((field) => !field.translatable);
}

function pick(fields: readonly Field[], values: Values): Values {
	return Object.fromEntries(fields.map(({ slug }) => [slug, ownValue(values, slug) ?? null]));
}

function untouched(fields: readonly Field[], entry: Entry): Field[] {
	return fields.filter(({ id }) => !entry.sharedEdits.includes(id));
}

/** The entry's `sharedEdits` once its working copy has these values. */
export function sharedEditsOf({ model, entry }: Modelled, values: Values): string[] {
	const earlier = isLive(entry) ? [] : entry.sharedEdits;
	const differs = (field: Field): boolean =>
		encodeValue(ownValue(values, field.slug), field) !==
		encodeValue(ownValue(entry.values, field.slug), field);
	return sharedFields(model)
		.filter((field) => earlier.includes(field.id) || differs(field))
		.map(({ id }) => id);
}

/** The other entries of the group that the entry `member` is in. */
async function othersOf(
	store: Store,
	{ model, entry }: Modelled,
	member: string,
): ReturnType<typeof groupRows> {
	return (await groupRows(store, model, member)).filter(({ id }) => id !== entry.id);
}

/** What the group shows visitors, for the shared fields that the entry has not changed itself. */
export async function groupValues(store: Store, current: Modelled): Promise<Values> {
	const { model, entry } = current;
	const fields = untouched(sharedFields(model), entry);
	const member = entry.version > 0 ? entry.id : entry.translationOf;
	if (fields.length === 0 || member === null) return {};
	const live = (await othersOf(store, current, member)).find(
		({ status }) => status === "published",
	);
	return live ? pick(fields, entryFromRow(model, live).values) : {};
}

/** The shared values that a new translation starts with. They are never a pending edit's. */
export async function startingValues(
	store: Store,
	current: Modelled,
	source: Entry,
): Promise<Values> {
	return {
		...pick(sharedFields(current.model), source.values),
		...(await groupValues(store, current)),
	};
}

/** The shared values as the entry has them now, if it has translations to share them with. */
export async function valuesInCommon(store: Store, current: Modelled): Promise<Values> {
	const fields = sharedFields(current.model);
	const isAlone =
		fields.length === 0 || (await othersOf(store, current, current.entry.id)).length === 0;
	return isAlone ? {} : pick(fields, workingCopy(current.entry).values);
}

/** Gives the entry's translations the shared values that it publishes. Their own changes still wait. */
export async function planSharedValues(
	store: Store,
	batch: Batch,
	current: Modelled,
	authorId: string | null,
): Promise<void> {
	const { model, entry } = current;
	const fields = sharedFields(model).filter(({ id }) => entry.sharedEdits.includes(id));
	const member = entry.version > 0 ? entry.id : entry.translationOf;
	if (fields.length === 0 || member === null) return;

	for (const sibling of await withDrafts(store, model, await othersOf(store, current, member))) {
		const followed = pick(untouched(fields, sibling), entry.values);
		const values = {
			...sibling.values,
			...(isLive(sibling) ? pick(fields, entry.values) : followed),
		};
		const next = { ...sibling, values };
		if (isSameSnapshot(model, sibling, next)) continue;
		const draft = sibling.draft && {
			...sibling.draft,
			values: { ...sibling.draft.values, ...followed },
		};
		next.draft = draft && !isSameSnapshot(model, next, draft) ? draft : null;
		if (isLive(sibling)) {
			next.sharedEdits = sharedEditsOf({ model, entry: next }, workingCopy(next).values);
			refuseIssues(
				nestIssues(["data"], await checkUnique(store, { ...model, fields }, sibling, values)),
			);
		}
		await planEntry(batch, model, sibling, next, { authorId });
	}
}
