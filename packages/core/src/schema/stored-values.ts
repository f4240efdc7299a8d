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

function checkTypeChange(batch: Batch, model: Model, field: Field): Promise<void> {
	const inHistory = batch.dialect.flavour.contains(sql.id("data"), JSON.stringify(field.id));
	const holdsValue = sql<boolean>`(${sql.id(field.slug)} is not null or id in (select entry_id from _emdash_revisions where collection_id = ${model.id} and ${inHistory}))`;
	batch.guard(sql`not exists (select 1 from ${sql.id(tableOf(model))} where ${holdsValue})`);
	return refuseOffenders(batch, model, {
		rule: "type",
		where: holdsValue,
		explain: (names) =>
			`The type of "${field.slug}" cannot change: these entries hold values for it: ${names}. Add a new field instead.`,
	});
}

/** Refuses a change to a field that the values already stored could not follow. */
export async function checkStoredValues(
	batch: Batch,
	model: Model,
	before: Field,
	after: Field,
): Promise<void> {
	if (before.type !== after.type || before.columnType !== after.columnType) {
		await checkTypeChange(batch, model, before);
	}
	if (after.unique && !before.unique) await checkUnique(batch, model, before);
	if (isRequired(after) && !isRequired(before)) await checkRequired(batch, model, before);
}
