import { type Field, isRequired } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import type { Batch } from "../database/batch.js";
import { detailsOf, SchemaError } from "../errors.js";
import { type Model, tableOf } from "./model.js";
import { isLiveWithValue, LIVE } from "./table.js";

const OFFENDERS_NAMED = 20;

async function refuseOffenders(
	{ db }: Batch,
	model: Model,
	offence: { rule: string; where: RawBuilder<boolean>; explain: (names: string) => string },
): Promise<void> {
	const offenders = await db
		.selectFrom(tableOf(model))
		.select(["id", "slug", "locale"])
		.where(offence.where)
		.orderBy("id")
		.limit(OFFENDERS_NAMED + 1)
		.execute();
	if (offenders.length === 0) return;
	const named = offenders.slice(0, OFFENDERS_NAMED);
	const more = offenders.length > named.length ? " and more" : "";
	const message = offence.explain(named.map(({ id, slug }) => slug ?? id).join(", ") + more);
	throw new SchemaError(message, "VALIDATION_ERROR", {
		...detailsOf([{ path: [offence.rule], message }]),
		offenders: named,
	});
}

function checkUnique(batch: Batch, model: Model, field: Field): Promise<void> {
	const key = batch.dialect.flavour.uniqueKey(sql.id(field.slug), field.columnType);
	const counts = isLiveWithValue(field);
	return refuseOffenders(batch, model, {
		rule: "unique",
		where: sql`${counts} and (${key}, locale) in (select ${key}, locale from ${sql.id(tableOf(model))} where ${counts} group by ${key}, locale having count(*) > 1)`,
		explain: (names) =>
			`"${field.slug}" cannot be unique: these published entries share a value: ${names}. Change or unpublish them first.`,
	});
}

function checkRequired(batch: Batch, model: Model, field: Field): Promise<void> {
	return refuseOffenders(batch, model, {
		rule: "required",
		where: sql`${LIVE} and (${isLiveWithValue(field)}) is not true`,
		explain: (names) =>
			`"${field.slug}" cannot be required: these published entries have no value: ${names}. Fill them in or unpublish them first.`,
	});
}

/** Refuses a new rule that published entries break. `model` and `before` are as they are stored. */
export async function checkStoredValues(
	batch: Batch,
	model: Model,
	before: Field,
	after: Field,
): Promise<void> {
	if (after.unique && !before.unique) await checkUnique(batch, model, before);
	if (isRequired(after) && !isRequired(before)) await checkRequired(batch, model, before);
}
