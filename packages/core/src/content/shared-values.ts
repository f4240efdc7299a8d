import { type Field, nestIssues, ownValue, type Values } from "@emdash-cms/contracts";

import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import { refuseIssues } from "../errors.js";
import { encodeValue, type Entry, isLive, type Modelled } from "./entry.js";
import { withDrafts } from "./find.js";
import { isSameSnapshot } from "./history.js";
import { planEntry } from "./plan-entry.js";
import { checkUnique } from "./rules.js";
import { groupRows } from "./translations.js";

function agree(field: Field, a: Values, b: Values): boolean {
	return (
		encodeValue(ownValue(a, field.slug), field) === encodeValue(ownValue(b, field.slug), field)
	);
}

function withValuesOf(source: Values, fields: readonly Field[], values: Values): Values {
	return { ...values, ...Object.fromEntries(fields.map(({ slug }) => [slug, source[slug]])) };
}

/**
 * When an entry is published, its translations take its fields that are not translatable. They keep
 * their own drafts: where one has changed such a field itself, that change still waits.
 */
export async function planSharedValues(
	store: Store,
	batch: Batch,
	before: Entry | undefined,
	{ model, entry }: Modelled,
	authorId: string | null,
): Promise<void> {
	const shared = model.fields.filter((field) => !field.translatable);
	const member = before?.id ?? entry.translationOf;
	if (shared.length === 0 || member === null || !isLive(entry)) return;
	if (
		before &&
		isLive(before) &&
		shared.every((field) => agree(field, before.values, entry.values))
	)
		return;

	const rows = (await groupRows(store, model, member)).filter(({ id }) => id !== entry.id);
	const siblings = await withDrafts(store, model, rows);
	// What the group showed until now. A draft that differs from it has been changed on purpose.
	const shown = before && isLive(before) ? before.values : siblings.find(isLive)?.values;
	const inDraft = (values: Values): Values =>
		withValuesOf(
			entry.values,
			shared.filter((field) => !shown || agree(field, shown, values)),
			values,
		);

	for (const sibling of siblings) {
		const values = isLive(sibling)
			? withValuesOf(entry.values, shared, sibling.values)
			: inDraft(sibling.values);
		const next = { ...sibling, values };
		if (isSameSnapshot(model, sibling, next)) continue;
		const draft = sibling.draft && { ...sibling.draft, values: inDraft(sibling.draft.values) };
		next.draft = draft && !isSameSnapshot(model, next, draft) ? draft : null;
		if (isLive(sibling)) {
			refuseIssues(
				nestIssues(
					["data"],
					await checkUnique(store, { ...model, fields: shared }, sibling, values),
				),
			);
		}
		await planEntry(batch, model, sibling, next, { authorId });
	}
}
