import type { Store } from "../database/store.js";
import { EmDashError } from "../errors.js";
import { tableOf } from "../schema/model.js";
import { planEntryTerms } from "../taxonomies/assign.js";
import { planAttachments } from "./attachments.js";
import { applyEdit, type Edit, withdrawn } from "./edit.js";
import { isLive, type Modelled } from "./entry.js";
import { planEntryRemoval } from "./plan-entry.js";
import { groupValues } from "./shared-values.js";
import { freeSlug } from "./slugs.js";
import { trashed, unpublished, unscheduled } from "./transitions.js";
import { checkLocaleIsFree } from "./translations.js";
import { changeEntry, readForWrite, type Target } from "./write.js";

function editEntry(store: Store, target: Target, edit: Edit): Promise<Modelled> {
	return changeEntry(store, target, async (current, now, batch) => {
		const entry = await applyEdit(
			store,
			current,
			{ ...edit, checksTypesOnly: target.isAutosave },
			now,
		);
		return planAttachments(store, batch, { ...current, entry }, edit);
	});
}

export async function updateEntry(store: Store, target: Target, edit: Edit): Promise<Modelled> {
	const { hooks } = target;
	const data = edit.data && hooks ? await hooks.beforeSave(target, edit.data, target) : edit.data;
	const saved = await editEntry(store, target, { ...edit, data });
	await hooks?.afterSave(saved, target, false);
	return saved;
}

/** Terms belong to all of an entry's translations, so this leaves its own version as it is. */
export function setEntryTerms(
	store: Store,
	target: Target,
	taxonomy: string,
	termIds: string[],
): Promise<Modelled> {
	return store.write(async (batch) => {
		const current = await readForWrite(store, batch, target);
		batch.guardRow(tableOf(current.model), { id: current.entry.id });
		await planEntryTerms(store, batch, current, { [taxonomy]: termIds }, () => ["termIds"]);
		return current;
	});
}

export function publishEntry(
	store: Store,
	target: Target,
	publishedAt?: string,
): Promise<Modelled> {
	return editEntry(store, target, { status: "published", publishedAt });
}

export function unpublishEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, (current) =>
		withdrawn(store, current, unpublished(current.entry)),
	);
}

export function archiveEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, (current) =>
		withdrawn(store, current, { ...unpublished(current.entry), status: "archived" }),
	);
}

/** A live entry's schedule was its pending edit's, and goes with it. */
export function discardDraft(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, ({ entry }) =>
		isLive(entry) ? { ...unscheduled(entry), draft: null, sharedEdits: [] } : entry,
	);
}

export function trashEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, ({ entry }, now) => trashed(entry, now));
}

/** Says whether there was one. */
export async function trashEntryIfAny(store: Store, target: Target): Promise<boolean> {
	try {
		await trashEntry(store, target);
		return true;
	} catch (error) {
		if (error instanceof EmDashError && error.code === "NOT_FOUND") return false;
		throw error;
	}
}

/** The trash does not hold slugs, so an entry whose slug has been taken comes back with another. */
export function restoreEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, { ...target, inTrash: true }, async ({ model, entry }) => {
		await checkLocaleIsFree(store, model, entry);
		const slug = entry.slug && (await freeSlug(store, model, entry, entry.slug));
		const values = { ...entry.values, ...(await groupValues(store, { model, entry })) };
		return { ...entry, slug, values, deletedAt: null };
	});
}

export async function deleteEntryForGood(store: Store, target: Target): Promise<Modelled> {
	const deleted = await store.write(async (batch) => {
		const { model, entry } = await readForWrite(store, batch, { ...target, inTrash: true });
		await planEntryRemoval(batch, model, entry);
		return { model, entry };
	});
	await target.hooks?.afterDelete(deleted, target, true);
	return deleted;
}
