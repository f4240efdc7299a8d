import {
	type Collection,
	type CollectionWithFields,
	type CreateCollectionInput,
	createCollectionInput,
	type CreateFieldInput,
	createFieldInput,
	type Field,
	readInput,
	type UpdateCollectionInput,
	updateCollectionInput,
	type UpdateFieldInput,
	updateFieldInput,
} from "@emdash-cms/contracts";
import type { Kysely } from "kysely";
import type * as z from "zod";

import { Store } from "../database/store.js";
import type { Database } from "../database/types.js";
import * as changes from "../schema/changes.js";
import { refuseProblems } from "../schema/definition-checks.js";
import { describeModel, findModel, loadModels, withoutFields } from "../schema/model.js";
import { deleteField, updateCollection, updateField } from "./actions.js";

function parse<Schema extends z.ZodObject>(schema: Schema, input: unknown): z.output<Schema> {
	const { value, issues = [] } = readInput(schema.strict(), input);
	refuseProblems(issues);
	return value as z.output<Schema>;
}

/** Reads and changes the content model. A refused change throws a `SchemaError` and changes nothing. */
export class SchemaRegistry {
	readonly #store: Store;

	constructor(db: Kysely<Database>) {
		this.#store = Store.of(db);
	}

	async listCollections(): Promise<Collection[]> {
		return (await loadModels(this.#store)).map(withoutFields);
	}

	async getCollection(slug: string): Promise<Collection | null> {
		const model = await findModel(this.#store, slug);
		return model ? withoutFields(model) : null;
	}

	async getCollectionWithFields(slug: string): Promise<CollectionWithFields | null> {
		const model = await findModel(this.#store, slug);
		return model ? describeModel(model) : null;
	}

	async createCollection(input: CreateCollectionInput): Promise<CollectionWithFields> {
		const parsed = parse(createCollectionInput, input);
		return describeModel(await changes.createCollection(this.#store, parsed));
	}

	async updateCollection(
		slug: string,
		input: UpdateCollectionInput,
	): Promise<CollectionWithFields> {
		const parsed = parse(updateCollectionInput, input);
		return describeModel((await updateCollection(this.#store, slug, parsed)).model);
	}

	/** A collection that has entries is deleted only with `force`. */
	async deleteCollection(slug: string, { force = false }: { force?: boolean } = {}): Promise<void> {
		await changes.deleteCollection(this.#store, slug, force);
	}

	async getField(collection: string, slug: string): Promise<Field | null> {
		const found = await this.getCollectionWithFields(collection);
		return found?.fields.find((field) => field.slug === slug) ?? null;
	}

	async createField(collection: string, input: CreateFieldInput): Promise<Field> {
		return changes.createField(this.#store, collection, parse(createFieldInput, input));
	}

	async updateField(collection: string, slug: string, input: UpdateFieldInput): Promise<Field> {
		const parsed = parse(updateFieldInput, input);
		return (await updateField(this.#store, collection, slug, parsed)).field;
	}

	async deleteField(collection: string, slug: string): Promise<void> {
		await deleteField(this.#store, collection, slug);
	}

	async reorderFields(collection: string, slugs: readonly string[]): Promise<void> {
		await changes.reorderFields(this.#store, collection, slugs);
	}
}
