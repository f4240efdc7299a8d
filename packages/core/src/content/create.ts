import { ownValue, titleFieldOf, withDefaults } from "@emdash-cms/contracts";

import { planCredits, storedCredits } from "../bylines/credits.js";
import type { Store } from "../database/store.js";
import { planTermGroups, storedTermGroups } from "../taxonomies/assign.js";
import { planAttachments } from "./attachments.js";
import { findOrPlanCreation } from "./creations.js";
import { applyEdit, type Edit } from "./edit.js";
import { type Modelled, workingCopy } from "./entry.js";
import type { EntryHooks } from "./entry-hooks.js";
import { requireEntry } from "./find.js";
import { startingValues } from "./shared-values.js";
import { blankEntry } from "./transitions.js";
import { checkLocaleIsFree } from "./translations.js";
import { modelForWrite, planWrite, readForWrite, type Target } from "./write.js";

export interface NewEntry extends Edit {
	collection: string;
	locale: string;
	/** The id of the entry that this one translates. */
	translationOf?: string;
	createdAt?: string | null;
	actorId: string | null;
	isAutosave?: boolean;
	/** Makes it safe for the actor to ask again after a reply was lost. */
	idempotencyKey?: string;
	hooks?: EntryHooks;
}

type Created = Modelled & { replayed?: true };

function writeNewEntry(store: Store, input: NewEntry): Promise<Created> {
	return store.write(async (batch) => {
		const model = await modelForWrite(store, batch, input.collection);
		const entry = blankEntry(model, input.locale, batch.now);
		if (input.idempotencyKey && input.actorId) {
			const creation = { userId: input.actorId, key: input.idempotencyKey, entryId: entry.id };
			const earlier = await findOrPlanCreation(store, batch, model, creation);
			if (earlier) return { model, entry: earlier, replayed: true };
		}
		entry.createdAt = input.createdAt ?? batch.now;
		let data = withDefaults(model.fields, input.data ?? {});
		let { bylines } = input;
		if (input.translationOf !== undefined) {
			const source = await requireEntry(store, model, { id: input.translationOf });
			entry.translationGroup = source.translationGroup;
			entry.translationOf = source.id;
			await checkLocaleIsFree(store, model, entry);
			const shared = await startingValues(store, { model, entry }, source);
			Object.assign(entry.values, shared);
			data = { ...data, ...shared };
			bylines ??= (await storedCredits(store, model, [source])).map((credit) => ({
				bylineId: credit.byline_group,
				roleLabel: credit.role_label,
			}));
		}
		const edit = { ...input, data, slug: input.slug ?? "", checksTypesOnly: input.isAutosave };
		const filled = await applyEdit(store, { model, entry }, edit, batch.now);
		const after = await planAttachments(
			store,
			batch,
			{ model, entry: filled },
			{ ...input, bylines },
		);
		await input.hooks?.beforeChange({ after: { model, entry: after }, now: batch.now });
		const authorship = { authorId: input.actorId, isAutosave: input.isAutosave };
		return planWrite(store, batch, undefined, { model, entry: after }, authorship);
	});
}

export async function createEntry(store: Store, input: NewEntry): Promise<Created> {
	const { hooks } = input;
	if (!hooks) return writeNewEntry(store, input);
	const data = await hooks.beforeSave(input, input.data ?? {});
	const created = await writeNewEntry(store, { ...input, data });
	if (created.replayed) return created;
	await hooks.afterChange({ after: created, now: created.entry.editedAt }, input);
	await hooks.afterSave(created, input, true);
	return created;
}

/** The copy is the actor's own draft, and no translation of anything. */
export async function duplicateEntry(store: Store, target: Target): Promise<Modelled> {
	const created = await store.write(async (batch) => {
		const { model, entry: source } = await readForWrite(store, batch, target);
		const { values } = workingCopy(source);
		const field = titleFieldOf(model)?.slug ?? "";
		const title = ownValue(values, field);
		const data = typeof title === "string" ? { [field]: `${title} (Copy)` } : {};
		// With the canonical address, the copy would pass for its source.
		const seo = source.seo && { ...source.seo, canonical: null };
		const entry = { ...blankEntry(model, source.locale, batch.now), values, seo };
		const edit = { data, slug: "", authorId: target.actorId, checksTypesOnly: true };
		const copy = { model, entry: await applyEdit(store, { model, entry }, edit, batch.now) };
		planTermGroups(batch, copy, await storedTermGroups(store, { model, entry: source }));
		const after = planCredits(batch, copy, await storedCredits(store, model, [source]));
		return planWrite(
			store,
			batch,
			undefined,
			{ model, entry: after },
			{ authorId: target.actorId },
		);
	});
	await target.hooks?.afterSave(created, target, true);
	return created;
}
