import { type ImportPostType, ownValue } from "@emdash-cms/contracts";

import { localeFor } from "../../i18n/locales.js";
import { changeCollection } from "../../schema/definitions.js";
import { findModel, type Model } from "../../schema/model.js";
import { planModel } from "../../schema/plan-model.js";
import { POST_TYPES } from "../books.js";
import { requireAnalysis } from "../job.js";
import { planLanguages } from "../languages.js";
import type { Pass, Step } from "../step.js";
import { proposeCollection } from "./collections.js";
import { withExtraFields } from "./extra-fields.js";
import { typesByCollection } from "./mappings.js";

/** Comments are switched on by the pass that imports them. */
function withFeatures(step: Step, model: Model, types: readonly ImportPostType[]): Model {
	const needed = new Set(types.flatMap(({ features }) => features));
	const lacking = [...needed].filter((feature) => !model.supports.includes(feature));
	if (lacking.length === 0) return model;
	step.noteOfAll(`Switched on in "${model.slug}" for its items: ${lacking.join(", ")}.`);
	return changeCollection(model, { supports: [...model.supports, ...lacking] }).model;
}

async function planCollection(
	step: Step,
	slug: string,
	types: readonly ImportPostType[],
): Promise<void> {
	const { batch, site } = step;
	const before = await findModel(site.store, slug);
	const fields = types.flatMap(({ requiredFields }) => requiredFields);
	const based = proposeCollection(
		before,
		{ slug, postType: types[0]?.name ?? slug, fields },
		batch.now,
	);
	const model = await withExtraFields(step, withFeatures(step, based, types), types);
	if (model === before) return;
	await planModel(batch, before, model);
	const added = model.fields.slice(before?.fields.length).map((field) => field.slug);
	if (before && added.length > 0) step.noteOfAll(`Fields added to "${slug}": ${added.join(", ")}.`);
}

async function planTypes(step: Step, types: readonly ImportPostType[]): Promise<void> {
	const hasComments = types.some(({ comments }) => comments > 0);
	const earlier = await step.ledger.read(
		POST_TYPES,
		types.map(({ name }) => name),
	);
	for (const { name, visibility, isPublic: byDefault } of types) {
		const was = earlier.get(name);
		const choice =
			ownValue(step.config.postTypeMappings, name)?.publish ??
			(was?.isChosen ? was.isPublic : undefined);
		// What an earlier import held back is not published by a mere assumption.
		const isAssumed = was?.isPublic ?? step.config.unknownTypes === "published";
		const isPublic = choice ?? (visibility === "unknown" ? isAssumed : byDefault);
		const isChosen = choice !== undefined;
		step.ledger.write(POST_TYPES, name, { visibility, isPublic, isChosen, hasComments });
		if (visibility !== "unknown" || isChosen) continue;
		const outcome = isPublic
			? `Its items keep their status. If it was private, import again with "publish": false in its mapping.`
			: `Its items are drafts. If they could, import again and keep them published, in the wizard or with --publish ${name}.`;
		step.noteOfAll(
			`The source does not say whether visitors could see the type "${name}". ${outcome}`,
		);
	}
}

/** Makes the site's model fit the source, all at once or not at all. */
export const modelPass: Pass = {
	name: "model",
	phase: "model",
	async plan(step) {
		const { site, job, config } = step;
		// A locale that the site lacks stops the import here, and does not fail each item.
		localeFor(site.config, config.locale);
		const analysis = await requireAnalysis(site.store, job.id);
		for (const [slug, types] of typesByCollection(analysis, config)) {
			await planCollection(step, slug, types);
			await planTypes(step, types);
		}
		planLanguages(step, analysis);
	},
};
