import { sha256 } from "@emdash-cms/auth";
import type { Collection, CollectionFeature, CollectionWithFields } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import type { EntryTable } from "../database/types.js";
import { SchemaError } from "../errors.js";
import { collectionFromRow, fieldFromRow } from "./rows.js";

/** A collection as features use it: with its fields, and the version that a write guards. */
export interface Model extends CollectionWithFields {
	version: number;
}

export function tableOf(model: Pick<Model, "slug">): EntryTable {
	return `ec_${model.slug}`;
}

/** The collection without what only features need, as a copy that the caller may change. */
export function describeModel({ version: _version, ...collection }: Model): CollectionWithFields {
	return structuredClone(collection);
}

export function withoutFields(model: Model): Collection {
	const { fields: _fields, ...collection } = describeModel(model);
	return collection;
}

/** Changes whenever anything in the content model does. */
export function versionOfModels(models: readonly Model[]): Promise<string> {
	return sha256(models.map(({ id, version }) => `${id}:${version}`).join());
}

export function byDisplayOrder(a: { sortOrder: number }, b: { sortOrder: number }): number {
	return a.sortOrder - b.sortOrder;
}

async function readModels({ db }: Store): Promise<Model[]> {
	// Collections first: if a change lands between the two reads, the version is the old one and
	// any write that relies on this mixture fails its guard.
	const collections = await db
		.selectFrom("_emdash_collections")
		.selectAll()
		.orderBy("sort_order", (order) => order.asc().nullsLast())
		.orderBy("id")
		.execute();
	const fields = await db
		.selectFrom("_emdash_fields")
		.selectAll()
		.orderBy("sort_order")
		.orderBy("id")
		.execute();
	const fieldsByCollection = Map.groupBy(fields.map(fieldFromRow), (field) => field.collectionId);
	return collections.map((row) => ({
		...collectionFromRow(row),
		fields: fieldsByCollection.get(row.id) ?? [],
		version: row.version,
	}));
}

/** Every collection, in display order. */
export function loadModels(store: Store): Promise<readonly Model[]> {
	return store.cached("models", [Topic.schema], () => readModels(store));
}

export async function findModel(store: Store, slug: string): Promise<Model | undefined> {
	return (await loadModels(store)).find((model) => model.slug === slug);
}

export async function requireModel(store: Store, slug: string): Promise<Model> {
	const model = await findModel(store, slug);
	if (model) return model;
	throw new SchemaError(`There is no collection ${JSON.stringify(slug)}.`, "COLLECTION_NOT_FOUND", {
		collection: slug,
	});
}

/** Fails the batch if the collection or any of its fields has changed since it was read. */
export function guardModel(batch: Batch, model: Model, lock: "update" | "share"): void {
	batch.guardRow("_emdash_collections", { id: model.id, version: model.version }, lock);
}

export function requireSupport(model: Model, feature: CollectionFeature): void {
	if (model.supports.includes(feature)) return;
	const message = `"${model.slug}" does not support ${feature}. Add "${feature}" to its supports first.`;
	throw new SchemaError(message, "INVALID_STATE");
}
