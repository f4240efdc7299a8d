import { checkRenames, formerSlug, type Issue, nestIssues } from "@emdash-cms/contracts";

import type { Model } from "../schema/model.js";
import { proposeCollection } from "./collections.js";
import type { SeedCollection } from "./format.js";

/** A collection as it is stored and as the seed wants it. One that is added or removed has one side. */
export interface Pairing {
	before?: Model;
	after?: Model;
}

interface Named {
	slug: string;
	renamedFrom?: string;
}

/** The stored definition that each wanted one continues. A renaming has the first claim on a slug. */
function match<Stored extends Named>(
	wanted: readonly Named[],
	stored: readonly Stored[],
): { matches: (Stored | undefined)[]; issues: Issue[] } {
	const sources = wanted.map((item) => formerSlug(item, stored));
	const matches = wanted.map(({ slug }, index) => {
		const source = sources[index];
		const isGivenUp =
			source === slug && sources.some((other, at) => at !== index && other === slug);
		return isGivenUp ? undefined : stored.find((candidate) => candidate.slug === source);
	});
	return { matches, issues: checkRenames(wanted) };
}

/** The seed's collection under the stored ids. What the seed leaves out goes back to its default. */
function continueModel(
	before: Model,
	wanted: SeedCollection,
	now: string,
): { after: Model; issues: Issue[] } {
	const { model } = proposeCollection(wanted, now);
	const { matches, issues } = match(wanted.fields, before.fields);
	const fields = model.fields.map((field) => {
		const old = matches[wanted.fields.findIndex(({ slug }) => slug === field.slug)];
		const { id, createdAt } = old ?? field;
		return { ...field, id, createdAt, collectionId: before.id };
	});
	const { id, version, createdAt } = before;
	const source = wanted.source ?? before.source;
	const sortOrder = wanted.sortOrder ?? before.sortOrder;
	return {
		after: { ...model, id, version, createdAt, source, sortOrder, fields },
		issues: nestIssues(["fields"], issues),
	};
}

/** In an order that can be applied: a slug is given up before another collection takes it. */
export function pairModels(
	stored: readonly Model[],
	collections: readonly SeedCollection[],
	now: string,
): { pairings: Pairing[]; issues: Issue[] } {
	const { matches, issues } = match(collections, stored);
	const kept: Pairing[] = [];
	const added: Pairing[] = [];
	for (const [index, wanted] of collections.entries()) {
		const before = matches[index];
		if (!before) {
			added.push({ after: proposeCollection(wanted, now).model });
			continue;
		}
		const continued = continueModel(before, wanted, now);
		kept.push({ before, after: continued.after });
		issues.push(...nestIssues([index], continued.issues));
	}
	const removed = stored.filter((model) => !matches.includes(model)).map((before) => ({ before }));
	return { pairings: [...removed, ...kept, ...added], issues: nestIssues(["collections"], issues) };
}
