import { deleteField, updateCollection, updateField } from "../../remodel/actions.js";
import * as changes from "../../schema/changes.js";
import {
	describeModel,
	loadModels,
	requireModel,
	versionOfModels,
	withoutFields,
} from "../../schema/model.js";
import { generateTypes } from "../../schema/typescript.js";
import type { Handlers } from "../handler.js";

export const schemaHandlers: Handlers<"schema"> = {
	async schemaExport({ format }, { runtime, headers }) {
		const models = await loadModels(runtime.store);
		const version = await versionOfModels(models);
		headers.set("X-Schema-Version", version);
		if (format === "json") return { collections: models.map(describeModel), version };
		return new Response(generateTypes(models), {
			headers: { "Content-Type": "text/typescript; charset=utf-8" },
		});
	},

	schemaListCollections: async (_input, { runtime }) => ({
		items: (await loadModels(runtime.store)).map(withoutFields),
	}),

	async schemaGetCollection({ collection, includeFields }, { runtime }) {
		const model = await requireModel(runtime.store, collection);
		return { item: includeFields ? describeModel(model) : withoutFields(model) };
	},

	schemaCreateCollection: async (input, { runtime }) => ({
		item: describeModel(await changes.createCollection(runtime.store, input)),
	}),

	async schemaUpdateCollection({ collection, dryRun, ...input }, { runtime }) {
		const { model, impact } = await updateCollection(runtime.store, collection, input, dryRun);
		return { item: describeModel(model), impact };
	},

	async schemaDeleteCollection({ collection, force }, { runtime }) {
		await changes.deleteCollection(runtime.store, collection, force);
		return { success: true };
	},

	async schemaReorderCollections({ slugs }, { runtime }) {
		await changes.reorderCollections(runtime.store, slugs);
		return { success: true };
	},

	schemaListFields: async ({ collection }, { runtime }) => ({
		items: (await requireModel(runtime.store, collection)).fields,
	}),

	schemaGetField: async ({ collection, field }, { runtime }) => ({
		item: changes.requireField(await requireModel(runtime.store, collection), field),
	}),

	schemaCreateField: async ({ collection, ...input }, { runtime }) => ({
		item: await changes.createField(runtime.store, collection, input),
	}),

	async schemaUpdateField({ collection, field, dryRun, ...input }, { runtime }) {
		const changed = await updateField(runtime.store, collection, field, input, dryRun);
		return { item: changed.field, impact: changed.impact };
	},

	async schemaDeleteField({ collection, field, dryRun }, { runtime }) {
		const impact = await deleteField(runtime.store, collection, field, dryRun);
		return { success: true, impact: dryRun ? impact : undefined };
	},

	async schemaReorderFields({ collection, fieldSlugs }, { runtime }) {
		await changes.reorderFields(runtime.store, collection, fieldSlugs);
		return { success: true };
	},
};
