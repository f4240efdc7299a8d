import type { Field, Impact } from "@emdash-cms/contracts";

import type { Store } from "../database/store.js";
import { requireField } from "../schema/changes.js";
import { checkCollectionTaken, refuseProblems } from "../schema/definition-checks.js";
import {
	changeCollection,
	changeField,
	type CollectionChanges,
	type FieldChanges,
	removeField,
} from "../schema/definitions.js";
import { loadModels, requireModel } from "../schema/model.js";
import { planModel } from "../schema/plan-model.js";
import { withTargetsRenamed } from "../schema/renames.js";
import { isSameJson } from "./conversion.js";
import { planRemodel, type Remodelled, writeUnless } from "./plan.js";
import { surveyLoss } from "./survey.js";

export function updateCollection(
	store: Store,
	slug: string,
	changes: CollectionChanges,
	isDryRun = false,
): Promise<Remodelled> {
	return writeUnless(store, isDryRun, async (batch) => {
		const before = await requireModel(store, slug);
		const models = await loadModels(store);
		const { model, problems } = changeCollection(before, changes);
		refuseProblems([...checkCollectionTaken(model, models), ...problems]);

		const renames = new Map([[slug, model.slug]]);
		for (const other of models.filter(({ id }) => id !== before.id)) {
			const followed = withTargetsRenamed(other, renames);
			if (!isSameJson(followed, other)) await planModel(batch, other, followed);
		}
		return planRemodel(store, batch, before, withTargetsRenamed(model, renames), {
			isDryRun,
			renames,
		});
	});
}

export function updateField(
	store: Store,
	collection: string,
	slug: string,
	changes: FieldChanges,
	isDryRun = false,
): Promise<{ field: Field; impact: Impact }> {
	return writeUnless(store, isDryRun, async (batch) => {
		const before = await requireModel(store, collection);
		const proposal = changeField(before, requireField(before, slug), changes);
		refuseProblems(proposal.problems);
		const { model, impact } = await planRemodel(store, batch, before, proposal.model, { isDryRun });
		return { field: requireField(model, changes.slug ?? slug), impact };
	});
}

export function deleteField(
	store: Store,
	collection: string,
	slug: string,
	isDryRun = false,
): Promise<Impact> {
	return writeUnless(store, isDryRun, async (batch) => {
		const before = await requireModel(store, collection);
		const field = requireField(before, slug);
		await planModel(batch, before, removeField(before, field));
		return surveyLoss(store, before, field);
	});
}
