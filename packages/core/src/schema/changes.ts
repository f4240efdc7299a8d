import type { Field } from "@emdash-cms/contracts";
import { sql } from "kysely";

import type { Store } from "../database/store.js";
import { SchemaError } from "../errors.js";
import { checkCollectionTaken, refuseProblems, under } from "./definition-checks.js";
import {
	addField,
	inOrder,
	type NewCollection,
	newCollection,
	type NewField,
	type Proposal,
} from "./definitions.js";
import { guardModel, loadModels, type Model, requireModel, tableOf } from "./model.js";
import { planDropModel, planModel } from "./plan-model.js";

export function requireField(model: Model, slug: string): Field {
	const field = model.fields.find((candidate) => candidate.slug === slug);
	if (field) return field;
	throw new SchemaError(`"${model.slug}" has no field ${JSON.stringify(slug)}.`, "NOT_FOUND");
}

function changeModel(
	store: Store,
	slug: string,
	propose: (model: Model, now: string) => Proposal,
): Promise<Model> {
	return store.write(async (batch) => {
		const before = await requireModel(store, slug);
		const { model, problems } = propose(before, batch.now);
		refuseProblems(problems);
		return planModel(batch, before, model);
	});
}

export function createCollection(store: Store, input: NewCollection): Promise<Model> {
	return store.write(async (batch) => {
		const { model, problems } = newCollection(input, batch.now);
		refuseProblems([...checkCollectionTaken(model, await loadModels(store)), ...problems]);
		return planModel(batch, undefined, model);
	});
}

export function deleteCollection(store: Store, slug: string, force: boolean): Promise<void> {
	return store.write(async (batch) => {
		const model = await requireModel(store, slug);
		const table = tableOf(model);
		guardModel(batch, model, "update");
		if (!force) {
			if (await batch.db.selectFrom(table).select("id").limit(1).executeTakeFirst()) {
				throw new SchemaError(
					`"${slug}" has entries, counting the trash. Pass force=true to delete them with it.`,
					"COLLECTION_HAS_CONTENT",
				);
			}
			batch.guard(sql`not exists (select 1 from ${sql.id(table)})`);
		}
		planDropModel(batch, model);
	});
}

export function reorderCollections(store: Store, slugs: readonly string[]): Promise<void> {
	return store.write(async (batch) => {
		const { ordered, problems } = inOrder(await loadModels(store), slugs);
		refuseProblems(under(["slugs"], problems));
		// By id, so that two reorders lock the rows in the same order.
		for (const model of ordered.toSorted((a, b) => a.id.localeCompare(b.id))) {
			await planModel(batch, model, model);
		}
	});
}

export async function createField(
	store: Store,
	collection: string,
	input: NewField,
): Promise<Field> {
	const changed = await changeModel(store, collection, (model, now) => addField(model, input, now));
	return requireField(changed, input.slug);
}

export async function reorderFields(
	store: Store,
	collection: string,
	slugs: readonly string[],
): Promise<void> {
	await changeModel(store, collection, (model) => {
		const { ordered, problems } = inOrder(model.fields, slugs);
		return { model: { ...model, fields: ordered }, problems: under(["fieldSlugs"], problems) };
	});
}
