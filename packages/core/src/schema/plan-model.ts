import type { Field } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import { planUpdate } from "../database/update-row.js";
import { SchemaError } from "../errors.js";
import { formerPatternsOf } from "./former-patterns.js";
import { guardModel, type Model } from "./model.js";
import { withoutRenames } from "./renames.js";
import { collectionToRow, fieldToRow } from "./rows.js";
import { planSearchedFields } from "./searched-fields.js";
import { checkStoredValues } from "./stored-values.js";
import { maxFields, planColumn, planCreateTable, planDropTable, planRenameTable } from "./table.js";

function planField(batch: Batch, model: Model, before?: Field, after?: Field): void {
	const { db } = batch;
	if (before && after) {
		const row = fieldToRow(after);
		if (JSON.stringify(row) === JSON.stringify(fieldToRow(before))) return;
		planUpdate(batch, "_emdash_fields", "id", row);
	} else if (after) {
		batch.add(db.insertInto("_emdash_fields").values(fieldToRow(after)));
	} else if (before) {
		batch.add(db.deleteFrom("_emdash_fields").where("id", "=", before.id));
	}
	planColumn(batch, model, before, after);
}

/**
 * Adds what turns the stored collection `before` into `proposed`: its row, its fields' rows, its
 * table's columns and their indexes. It converts no values: `planRemodel` does that around it.
 * Returns the model as it will be once the batch is committed.
 */
export async function planModel(
	batch: Batch,
	before: Model | undefined,
	proposed: Model,
): Promise<Model> {
	if (proposed.fields.length > maxFields(batch)) {
		const message = `A collection can have at most ${maxFields(batch)} fields in this database. Group some in a repeater or a json field.`;
		throw new SchemaError(message, "VALIDATION_ERROR");
	}
	const fields = proposed.fields.map(withoutRenames);
	const model = {
		...proposed,
		fields,
		formerUrlPatterns: formerPatternsOf(before, proposed),
		version: proposed.version + 1,
		updatedAt: batch.now,
	};
	const row = collectionToRow(model, model.version);
	if (before) {
		guardModel(batch, before, "update");
		planUpdate(batch, "_emdash_collections", "id", row);
		if (before.slug !== model.slug) planRenameTable(batch, before, model);
	} else {
		batch.add(batch.db.insertInto("_emdash_collections").values(row));
		planCreateTable(batch, model);
	}

	const stored = new Map(before?.fields.map((field) => [field.id, field]));
	const kept = new Set(model.fields.map((field) => field.id));
	for (const field of stored.values()) {
		if (!kept.has(field.id)) planField(batch, model, field, undefined);
	}
	for (const field of fields) {
		const old = stored.get(field.id);
		if (!before || !old) continue;
		await checkStoredValues(batch, before, old, field);
		planField(batch, model, old, field);
	}
	// New fields come last, as one may take the slug that another has just given up.
	for (const field of fields) {
		if (!stored.has(field.id)) planField(batch, model, undefined, field);
	}
	if (before) planSearchedFields(batch, before, model);
	batch.touch(Topic.schema);
	return model;
}

/** The caller has guarded the model. Fields and revisions go with it, by their foreign keys. */
export function planDropModel(batch: Batch, model: Model): void {
	batch.add(batch.db.deleteFrom("_emdash_collections").where("id", "=", model.id));
	planDropTable(batch, model);
	batch.touch(Topic.schema);
}
