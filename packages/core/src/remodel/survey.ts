import { type Field, type Impact, isEmptyValue, ownValue, titleOf } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import { isLive, workingCopy } from "../content/entry.js";
import type { Store } from "../database/store.js";
import { detailsOf, SchemaError } from "../errors.js";
import { type Model, tableOf } from "../schema/model.js";
import type { Conversion } from "./conversion.js";
import { convertInSteps, type Outcome } from "./steps.js";

const OBSTACLES_NAMED = 20;

export function noImpact(): Impact {
	return { entries: 0, revisions: 0, blocked: 0, obstacles: [], warnings: [] };
}

export function countEntries(total: number): string {
	return `${total} ${total === 1 ? "entry" : "entries"}`;
}

export function noteObstacle(impact: Impact, model: Model, { stored, refusals }: Outcome): void {
	const [refusal] = refusals;
	if (!refusal || ++impact.blocked > OBSTACLES_NAMED) return;
	const { id, slug, locale, deletedAt } = stored;
	const title = titleOf(model, workingCopy(stored).values);
	impact.obstacles.push({ id, slug, locale, title, inTrash: deletedAt !== null, ...refusal });
}

export function describeObstacles({ blocked, obstacles }: Impact): string[] {
	const more = blocked - obstacles.length;
	return [
		...obstacles.map(
			({ id, slug, inTrash, field, reason }) =>
				`${slug ?? id}${inTrash ? " (in the trash)" : ""}, ${field}: ${reason}`,
		),
		...(more > 0 ? [`…and ${more} more.`] : []),
	];
}

export function refusalOf(model: Model, impact: Impact): SchemaError {
	const message = [
		`${countEntries(impact.blocked)} of "${model.slug}" cannot convert, so nothing was changed. Edit them first, or add a new field.`,
		...describeObstacles(impact),
	].join("\n");
	return new SchemaError(message, "VALIDATION_ERROR", {
		...detailsOf([{ path: ["type"], message }]),
		offenders: impact.obstacles,
	});
}

/** Two spellings of one time, for one, are different as text and the same once converted. */
function refuseRepeats(
	{ fields }: Conversion,
	outcome: Outcome,
	holders: Map<string, string>,
): void {
	const { entry, refusals } = outcome;
	for (const { from, to } of fields) {
		const value = ownValue(entry.values, to.slug);
		if (!to.unique || !isLive(entry) || isEmptyValue(value, to)) continue;
		const key = JSON.stringify([to.id, entry.locale, value]);
		const holder = holders.get(key);
		if (holder === undefined) holders.set(key, entry.slug ?? entry.id);
		else
			refusals.push({
				field: from.slug,
				reason: `Must be unique, but "${holder}" would have the same value.`,
			});
	}
}

/** Tries the conversion on every entry, and writes nothing. */
export async function survey(store: Store, conversion: Conversion): Promise<Impact> {
	const impact = noImpact();
	const holders = new Map<string, string>();
	const stranded = new Map<string, number>();
	for await (const outcomes of convertInSteps(store, conversion)) {
		for (const outcome of outcomes) {
			refuseRepeats(conversion, outcome, holders);
			noteObstacle(impact, conversion.before, outcome);
			if (outcome.isAffected || outcome.refusals.length > 0) impact.entries++;
			if (outcome.refusals.length === 0) {
				impact.revisions += outcome.revisions.filter(({ hasValueAside }) => hasValueAside).length;
			}
			for (const name of new Set(outcome.stranded))
				stranded.set(name, (stranded.get(name) ?? 0) + 1);
		}
	}
	for (const [name, total] of stranded) {
		impact.warnings.push(
			`"${name}" is no longer defined, but has values in ${countEntries(total)}. They are kept, and come back if it is added again or named in "renamedFrom".`,
		);
	}
	return impact;
}

function mentions({ dialect }: Store, field: Field): RawBuilder<boolean> {
	return dialect.flavour.contains(sql.id("data"), `"${field.id}`);
}

/** Selects the entries whose row or pending edit has a value for the field. Without one, all of them. */
export function selectHolders(store: Store, model: Model, field?: Field): RawBuilder<unknown> {
	const all = sql`select 1 from ${sql.id(tableOf(model))}`;
	if (!field) return all;
	const holds = store.dialect.flavour.contains(sql.id("data"), `"${field.id}"`);
	return sql`${all} where ${sql.id(field.slug)} is not null or draft_revision_id in (select id from _emdash_revisions where collection_id = ${model.id} and ${holds})`;
}

export function selectRevisions(store: Store, model: Model, field: Field): RawBuilder<unknown> {
	return sql`select 1 from _emdash_revisions where collection_id = ${model.id} and ${mentions(store, field)}`;
}

export async function count({ db }: Store, selection: RawBuilder<unknown>): Promise<number> {
	const { rows } = await sql<{
		total: number;
	}>`select count(*) as total from (${selection}) as selection`.execute(db);
	return rows[0]?.total ?? 0;
}

/** What deleting the field, or else the whole collection, would lose. */
export async function surveyLoss(store: Store, model: Model, field?: Field): Promise<Impact> {
	return {
		...noImpact(),
		entries: await count(store, selectHolders(store, model, field)),
		revisions: field ? await count(store, selectRevisions(store, model, field)) : 0,
	};
}
