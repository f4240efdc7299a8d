import * as z from "zod";

import {
	collection,
	collectionWithFields,
	createCollectionInput,
	updateCollectionInput,
} from "../model/collection.js";
import { createFieldInput, field, updateFieldInput } from "../model/field.js";
import { impact } from "../model/impact.js";
import { done, noInput, operation } from "./operation.js";

const ofCollection = z.object({ collection: z.string().describe("The collection's slug.") });
const ofField = ofCollection.extend({ field: z.string().describe("The field's slug.") });

const dryRun = z.boolean().default(false).describe("Only say what would happen.");

const reading = { access: "schema:read", scope: "schema:read" } as const;
const writing = { access: "schema:manage", scope: "schema:write" } as const;

export const schemaOperations = {
	schemaExport: operation("GET schema", {
		summary: "Read the whole content model, as JSON or as TypeScript types",
		input: z.object({ format: z.enum(["json", "typescript"]).default("json") }),
		output: z.object({ collections: z.array(collectionWithFields), version: z.string() }),
		...reading,
	}),
	schemaListCollections: operation("GET schema/collections", {
		summary: "List the collections",
		input: noInput,
		output: z.object({ items: z.array(collection) }),
		...reading,
	}),
	schemaGetCollection: operation("GET schema/collections/:collection", {
		summary: "Read a collection",
		input: ofCollection.extend({ includeFields: z.boolean().default(false) }),
		output: z.object({ item: collectionWithFields.partial({ fields: true }) }),
		...reading,
	}),
	schemaCreateCollection: operation("POST schema/collections", {
		summary: "Create a collection and its table",
		input: createCollectionInput,
		output: z.object({ item: collectionWithFields }),
		resource: collection,
		status: 201,
		...writing,
	}),
	schemaUpdateCollection: operation("PUT schema/collections/:collection", {
		summary: "Change a collection's properties, or rename it",
		input: ofCollection.extend({ ...updateCollectionInput.shape, dryRun }),
		output: z.object({ item: collectionWithFields, impact }),
		resource: collection,
		...writing,
	}),
	schemaDeleteCollection: operation("DELETE schema/collections/:collection", {
		summary: "Delete a collection. One with entries needs force, and they are lost",
		input: ofCollection.extend({ force: z.boolean().default(false) }),
		output: done,
		...writing,
	}),
	schemaReorderCollections: operation("POST schema/collections/reorder", {
		summary: "Put collections in order. Those left out follow the named ones",
		input: z.object({ slugs: z.array(z.string()) }),
		output: done,
		...writing,
	}),
	schemaListFields: operation("GET schema/collections/:collection/fields", {
		summary: "List a collection's fields",
		input: ofCollection,
		output: z.object({ items: z.array(field) }),
		...reading,
	}),
	schemaGetField: operation("GET schema/collections/:collection/fields/:field", {
		summary: "Read a field",
		input: ofField,
		output: z.object({ item: field }),
		...reading,
	}),
	schemaCreateField: operation("POST schema/collections/:collection/fields", {
		summary: "Add a field and its column",
		input: ofCollection.extend(createFieldInput.shape),
		output: z.object({ item: field }),
		resource: field,
		status: 201,
		...writing,
	}),
	schemaUpdateField: operation("PUT schema/collections/:collection/fields/:field", {
		summary: "Change a field's properties or type, or rename it",
		input: ofField.extend({ ...updateFieldInput.shape, dryRun }),
		output: z.object({ item: field, impact }),
		resource: field,
		...writing,
	}),
	schemaDeleteField: operation("DELETE schema/collections/:collection/fields/:field", {
		summary: "Delete a field, and its value in every entry",
		input: ofField.extend({ dryRun }),
		output: done.extend({ impact: impact.optional().describe("Only for a dry run.") }),
		...writing,
	}),
	schemaReorderFields: operation("POST schema/collections/:collection/fields/reorder", {
		summary: "Put a collection's fields in order. Those left out follow the named ones",
		input: ofCollection.extend({ fieldSlugs: z.array(z.string()) }),
		output: done,
		...writing,
	}),
};
