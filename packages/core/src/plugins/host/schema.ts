import {
	createCollectionInput,
	createFieldInput,
	isRecord,
	type Values,
} from "@emdash-cms/contracts";
import * as z from "zod";

import type { Store } from "../../database/store.js";
import { createCollection, createField } from "../../schema/changes.js";
import { findModel, loadModels, type Model } from "../../schema/model.js";
import { type Host, type HostMethods, method } from "./method.js";

/** The second shape spells a few things its own way. */
function inOurTerms(given: unknown): unknown {
	if (!isRecord(given)) return given;
	const field: Values = { defaultValue: given.default, ...given };
	if (field.type === "object") return { ...field, type: "json" };
	if (field.type === "reference") {
		return { options: { collection: field.to, allowMultiple: field.multiple }, ...field };
	}
	if (!field.multiple) return field;
	const slug = field.type === "media" ? "image" : "value";
	const subFields = [{ slug, label: slug, type: field.type }];
	return { ...field, type: "repeater", validation: { subFields } };
}

const fields = z.array(z.preprocess(inOurTerms, createFieldInput));

const isOffered = async ({ plugin }: Host): Promise<boolean> => plugin.changesModel === true;

async function addMissing(
	store: Store,
	model: Model,
	wanted: z.output<typeof fields>,
): Promise<void> {
	for (const field of wanted) {
		if (!model.fields.some(({ slug }) => slug === field.slug))
			await createField(store, model.slug, field);
	}
}

export const schemaMethods: HostMethods = {
	"schema.createCollection": method(
		{
			takes: { collection: createCollectionInput.extend({ fields: fields.default([]) }) },
			isOffered,
		},
		async ({ collection }, { site: { store } }) => {
			const model = await findModel(store, collection.slug);
			await (model
				? addMissing(store, model, collection.fields)
				: createCollection(store, collection));
		},
	),

	"schema.addFields": method(
		{ takes: { fields, collection: z.string().optional() }, isOffered },
		async (args, { site: { store } }) => {
			for (const model of await loadModels(store)) {
				if ((args.collection ?? model.slug) === model.slug)
					await addMissing(store, model, args.fields);
			}
		},
	),
};
