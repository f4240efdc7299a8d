import type { Issue } from "@emdash-cms/contracts";

import { under } from "../schema/definition-checks.js";
import {
	addField,
	changeCollection,
	changeField,
	inOrder,
	newCollection,
	type Proposal,
} from "../schema/definitions.js";
import type { Model } from "../schema/model.js";
import { planModel } from "../schema/plan-model.js";
import type { SeedCollection } from "./format.js";
import { conflictIssue, type SeedRun } from "./run.js";

export function proposeCollection(collection: SeedCollection, now: string): Proposal {
	return newCollection({ source: "seed", supports: [], ...collection }, now);
}

/** Adds and updates fields, and removes none. */
function proposeUpdate(
	run: SeedRun,
	stored: Model,
	{ fields, ...properties }: SeedCollection,
): Proposal {
	let model = stored;
	const problems: Issue[] = [];
	for (const [index, field] of fields.entries()) {
		const before = model.fields.find(({ slug }) => slug === field.slug);
		const step = before ? changeField(model, before, field) : addField(model, field, run.batch.now);
		run.result.fields[before ? "updated" : "created"]++;
		model = step.model;
		problems.push(...under(["fields", index], step.problems));
	}
	const slugs = fields.map(({ slug }) => slug);
	const changed = changeCollection(
		{ ...model, fields: inOrder(model.fields, slugs).ordered },
		properties,
	);
	return { model: changed.model, problems: [...problems, ...changed.problems] };
}

function propose(run: SeedRun, collection: SeedCollection, stored?: Model): Proposal | undefined {
	const { result, onConflict } = run;
	if (stored && onConflict === "update") {
		result.collections.updated++;
		return proposeUpdate(run, stored, collection);
	}
	if (stored && onConflict === "error") {
		return { model: stored, problems: [conflictIssue(`The collection "${stored.slug}"`)] };
	}
	const outcome = stored ? "skipped" : "created";
	result.collections[outcome]++;
	result.fields[outcome] += collection.fields.length;
	return stored ? undefined : proposeCollection(collection, run.batch.now);
}

export async function planCollections(
	run: SeedRun,
	collections: readonly SeedCollection[],
): Promise<void> {
	for (const [index, collection] of collections.entries()) {
		const stored = run.stored.get(collection.slug);
		const proposal = propose(run, collection, stored);
		if (!proposal) continue;
		run.issues.push(...under(["collections", index], proposal.problems));
		if (proposal.problems.length > 0) continue;
		run.models.set(collection.slug, await planModel(run.batch, stored, proposal.model));
	}
}
