import type { Field } from "@emdash-cms/contracts";
import { sql } from "kysely";

import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import { EmDashValidationError, refuseIssues, SchemaError } from "../errors.js";
import { planRemodel, writeUnless } from "../remodel/plan.js";
import {
	countEntries,
	describeObstacles,
	selectHolders,
	selectRevisions,
	surveyLoss,
} from "../remodel/survey.js";
import { guardModel, loadModels, type Model } from "../schema/model.js";
import { planDropModel, planModel } from "../schema/plan-model.js";
import type { Seed } from "./format.js";
import { type Pairing, pairModels } from "./match-model.js";
import { changesOf, type ModelChange, removedFields } from "./model-changes.js";

/** How a database differs from the model in a seed. */
export interface ModelDiff {
	changes: ModelChange[];
	/** How many entries of each collection are converted or renamed. */
	affected: Record<string, number>;
	/** What applying it would delete. */
	losses: string[];
	/** Why it cannot be applied. */
	obstacles: string[];
	warnings: string[];
}

interface Plan {
	pairings: Pairing[];
	renames: ReadonlyMap<string, string>;
}

async function readPlan(store: Store, seed: Seed, now: string): Promise<Plan> {
	const { pairings, issues } = pairModels(await loadModels(store), seed.collections, now);
	refuseIssues(issues);
	const renames = pairings.flatMap(({ before, after }) =>
		before && after ? [[before.slug, after.slug] as const] : [],
	);
	return {
		pairings: pairings.filter((pairing) => changesOf(pairing).length > 0),
		renames: new Map(renames),
	};
}

/** The fields that go. `undefined` stands for the whole collection. */
function removalsOf(before: Model, after: Model | undefined): (Field | undefined)[] {
	return after ? removedFields(before, after) : [undefined];
}

async function describeLoss(store: Store, model: Model, field?: Field): Promise<string[]> {
	const { entries, revisions } = await surveyLoss(store, model, field);
	if (entries + revisions === 0) return [];
	if (!field) return [`${model.slug}: ${countEntries(entries)}`];
	const history = `${revisions} ${revisions === 1 ? "revision" : "revisions"}`;
	return [`${model.slug}.${field.slug}: its value in ${countEntries(entries)} and ${history}`];
}

function tryPlan(store: Store, { pairings, renames }: Plan): Promise<ModelDiff> {
	return writeUnless(store, true, async (batch) => {
		const changes = pairings.flatMap(changesOf);
		const diff: ModelDiff = { changes, affected: {}, losses: [], obstacles: [], warnings: [] };
		for (const { before, after } of pairings) {
			if (!before) continue;
			for (const field of removalsOf(before, after)) {
				diff.losses.push(...(await describeLoss(store, before, field)));
			}
			if (!after) continue;
			const about = (line: string): string => `${after.slug}: ${line}`;
			try {
				const { impact } = await planRemodel(store, batch, before, after, {
					isDryRun: true,
					renames,
				});
				if (impact.entries > 0) diff.affected[after.slug] = impact.entries;
				diff.obstacles.push(...describeObstacles(impact).map(about));
				diff.warnings.push(...impact.warnings.map(about));
			} catch (error) {
				if (!(error instanceof SchemaError)) throw error;
				diff.obstacles.push(about(error.message));
			}
		}
		return diff;
	});
}

export async function diffModel(store: Store, seed: Seed): Promise<ModelDiff> {
	return tryPlan(store, await readPlan(store, seed, new Date().toISOString()));
}

function refuse(reason: string, lines: readonly string[], advice = ""): void {
	if (lines.length === 0) return;
	const list = lines.map((line) => `\n  ${line}`).join("");
	throw new EmDashValidationError(`${reason}, so nothing was changed:${list}${advice}`);
}

/** Someone who was told that nothing would be lost has not agreed to lose what was written since. */
function guardNoLoss(store: Store, batch: Batch, before: Model, after?: Model): void {
	for (const field of removalsOf(before, after)) {
		batch.guard(sql`not exists (${selectHolders(store, before, field)})`);
		if (field) batch.guard(sql`not exists (${selectRevisions(store, before, field)})`);
	}
}

/** Makes the database's model the seed's, in one atomic batch. Entries and settings are not read. */
export function applyModel(store: Store, seed: Seed, allowsDataLoss: boolean): Promise<ModelDiff> {
	return store.write(async (batch) => {
		const plan = await readPlan(store, seed, batch.now);
		const diff = await tryPlan(store, plan);
		refuse("Stored entries cannot follow this model", diff.obstacles);
		refuse(
			"This model would delete data",
			allowsDataLoss ? [] : diff.losses,
			'\nIf something was renamed, give it "renamedFrom" in the seed. To delete it, pass --allow-data-loss.',
		);
		for (const { before, after } of plan.pairings) {
			if (before) guardModel(batch, before, "update");
			if (before && !allowsDataLoss) guardNoLoss(store, batch, before, after);
			if (before && after)
				await planRemodel(store, batch, before, after, { renames: plan.renames });
			else if (after) await planModel(batch, undefined, after);
			else if (before) planDropModel(batch, before);
		}
		return diff;
	});
}
