import * as z from "zod";

import { FIELD_TYPES, type FieldType } from "../fields/field.js";
import { textInput } from "../storable.js";
import { COLLECTION_FEATURES } from "./collection.js";

export const importField = z.object({
	slug: textInput,
	label: textInput,
	type: z.enum(FIELD_TYPES),
	required: z.boolean().default(false),
	searchable: z.boolean().optional(),
});
export type ImportField = z.output<typeof importField>;

const schemaStatus = z.object({
	exists: z.boolean(),
	canImport: z.boolean(),
	reason: z.string().optional(),
	fieldStatus: z.record(
		z.string(),
		z.object({
			status: z.enum(["compatible", "type_mismatch", "missing"]),
			existingType: z.string().optional(),
			requiredType: z.string(),
		}),
	),
});

/** A field whose type is worked out from the old site's values. */
export interface InferredField {
	slug: string;
	label: string;
	type: FieldType;
	/** Its value is a list, also where an item has only one. */
	isList?: boolean;
	/** The post type that a reference leads to. */
	target?: string;
	subFields?: InferredField[];
}

const inferredField: z.ZodType<InferredField, InferredField> = z.lazy(() =>
	z.object({
		slug: z.string(),
		label: z.string(),
		type: z.enum(FIELD_TYPES),
		isList: z.boolean().optional(),
		target: z.string().optional(),
		subFields: z.array(inferredField).optional(),
	}),
);

const metaKey = z.object({
	key: z.string(),
	count: z.int(),
	placement: z
		.enum(["field", "grouped", "seo", "builder", "withheld", "dropped"])
		.describe("Where its values go unless the config's metaFields says otherwise."),
	field: inferredField,
});
export type ImportMetaKey = z.output<typeof metaKey>;

const postType = z.object({
	name: z.string(),
	count: z.int(),
	suggestedCollection: z.string(),
	requiredFields: z.array(importField),
	schemaStatus,
	visibility: z
		.enum(["public", "private", "unknown"])
		.describe("Whether visitors could open its items, as far as the source shows."),
	isPublic: z
		.boolean()
		.describe(
			"Whether its published items stay so, unless its mapping's `publish` says otherwise.",
		),
	comments: z.int(),
	features: z.array(z.enum(COLLECTION_FEATURES)).describe("What its items need switched on."),
	itemFields: z.array(inferredField).describe("Of parent, menu_order, sticky and template."),
	metaKeys: z.array(metaKey).describe("The most used first."),
});
export type ImportPostType = z.output<typeof postType>;

export const importAnalysis = z.object({
	site: z.object({ title: z.string(), url: z.string() }),
	postTypes: z.array(postType),
	attachments: z.object({
		count: z.int(),
		items: z.array(
			z.object({
				id: z.int(),
				title: z.string(),
				url: z.string(),
				filename: z.string(),
				mimeType: z.string(),
			}),
		),
	}),
	categories: z.int(),
	tags: z.int(),
	taxonomies: z
		.array(z.object({ name: z.string(), count: z.int() }))
		.describe("All but categories, tags, menus and the records of languages."),
	comments: z.int(),
	menus: z.int(),
	reusableBlocks: z.int(),
	languages: z.array(
		z.object({
			code: z.string().describe("As the source has it."),
			count: z.int(),
			locale: z.string().describe("What its entries get."),
			isOnSite: z.boolean(),
		}),
	),
	authors: z.array(
		z.object({
			id: z.int(),
			login: z.string(),
			email: z.string(),
			displayName: z.string(),
			postCount: z.int(),
		}),
	),
	customFields: z.array(
		z.object({
			key: z.string(),
			count: z.int(),
			samples: z.array(z.string()),
			suggestedField: z.string(),
			suggestedType: z.enum(FIELD_TYPES),
			isInternal: z.boolean(),
		}),
	),
});
export type ImportAnalysis = z.output<typeof importAnalysis>;
