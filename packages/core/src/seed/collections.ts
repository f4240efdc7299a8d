import { formerSlug, type Issue } from "@emdash-cms/contracts";

import { planRemodel } from "../remodel/plan.js";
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

/** Seeding under the new slug would leave the stored values behind under the old one. */
function checkRenamed(
	wanted: Pick<SeedCollection, "slug" | "renamedFrom">,
	stored: readonly { slug: string }[],
): Issue[] {
	const former = formerSlug(wanted, stored);
	if (former === wanted.slug || !stored.some(({ slug }) => slug === former)) return [];
	const message = `The database still has "${former}". Rename it with "emdash schema apply" first.`;
	return [{ path: ["renamedFrom"], message }];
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
		problems.push(
			...under(["fields", index], [...checkRenamed(field, stored.fields), ...step.problems]),
		);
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
		run.issues.push(
			...under(["collections", index], checkRenamed(collection, [...run.stored.values()])),
		);
		const proposal = propose(run, collection, stored);
		if (!proposal) continue;
		run.issues.push(...under(["collections", index], proposal.problems));
		if (run.issues.length > 0) continue;
		if (stored) {
			const { model, impact } = await planRemodel(run.store, run.batch, stored, proposal.model);
			run.result.warnings.push(...impact.warnings);
			run.models.set(model.slug, model);
		} else {
			run.models.set(collection.slug, await planModel(run.batch, undefined, proposal.model));
		}
	}
}
