import { type Impact, urlPatternOf } from "@emdash-cms/contracts";

import { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import { guardModel, type Model } from "../schema/model.js";
import { planModel } from "../schema/plan-model.js";
import { conversionOf } from "./conversion.js";
import { changeIdOf, giveUpIfBlocked, guardStaged, planSwap, stage } from "./staging.js";
import { count, noImpact, selectHolders, survey } from "./survey.js";

export interface Remodelled {
	model: Model;
	impact: Impact;
}

interface RemodelOptions {
	isDryRun?: boolean;
	/** The collections that the same batch renames. */
	renames?: ReadonlyMap<string, string>;
}

/** A write that, as a dry run, is planned and then thrown away. */
export function writeUnless<Result>(
	store: Store,
	isDryRun: boolean,
	plan: (batch: Batch) => Promise<Result>,
): Promise<Result> {
	return isDryRun ? plan(new Batch(store.db, store.dialect)) : store.write(plan);
}

function describeAddresses(before: Model, after: Model): string[] {
	if (!before.routable || !after.routable) return [];
	const [old, pattern] = [urlPatternOf(before), urlPatternOf(after)];
	return [
		old === pattern
			? `Entries keep their addresses, ${pattern}. Change the URL pattern to move them.`
			: `Entries move from ${old} to ${pattern}. Move the site's pages with them.`,
	];
}

async function noteRenames(
	store: Store,
	before: Model,
	after: Model,
	impact: Impact,
): Promise<void> {
	if (before.slug !== after.slug) {
		impact.entries = await count(store, selectHolders(store, before));
		impact.warnings.push(
			`Code that asks for "${before.slug}" must now ask for "${after.slug}".`,
			...describeAddresses(before, after),
		);
	}
	for (const field of before.fields) {
		const slug = after.fields.find(({ id }) => id === field.id)?.slug ?? field.slug;
		if (slug === field.slug) continue;
		impact.entries = Math.max(
			impact.entries,
			await count(store, selectHolders(store, before, field)),
		);
		impact.warnings.push(`Code that reads "${field.slug}" must now read "${slug}".`);
	}
}

/**
 * Adds what turns the stored collection `before` into `after`, with its entries, their history and
 * their references. Converted values are staged first, so this one batch makes the whole change.
 */
export async function planRemodel(
	store: Store,
	batch: Batch,
	before: Model,
	after: Model,
	{ isDryRun, renames }: RemodelOptions = {},
): Promise<Remodelled> {
	const conversion = conversionOf(before, after, renames);
	const converts = conversion.fields.length > 0;
	const impact = converts ? await survey(store, conversion) : noImpact();
	await noteRenames(store, before, after, impact);
	if (isDryRun || !converts) return { model: await planModel(batch, before, after), impact };

	const changeId = await changeIdOf(conversion);
	await giveUpIfBlocked(store, conversion, changeId, impact);
	// The lock comes first: it holds back every writer of an entry until the commit.
	guardModel(batch, before, "update");
	guardStaged(batch, conversion, changeId);
	const model = await planModel(batch, before, after);
	planSwap(batch, conversion, changeId);
	await stage(store, conversion, changeId);
	return { model, impact };
}
