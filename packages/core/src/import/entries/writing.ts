import type { Values } from "@emdash-cms/contracts";
import { sql } from "kysely";

import { planCredits } from "../../bylines/credits.js";
import { Topic } from "../../cache/topics.js";
import type { Entry } from "../../content/entry.js";
import { planEntry } from "../../content/plan-entry.js";
import { freeSlug } from "../../content/slugs.js";
import { blankEntry, unpublished } from "../../content/transitions.js";
import { planInsert } from "../../database/insert-rows.js";
import { EmDashError, messageOf } from "../../errors.js";
import { guardModel, loadModels, type Model, tableOf } from "../../schema/model.js";
import { NOT_TRASHED } from "../../schema/table.js";
import { indexingTogether } from "../../search/follow-entry.js";
import { convertBodies } from "../bodies.js";
import { AUTHORS, ENTRIES, type PlacedEntry, POST_TYPES, TERMS } from "../books.js";
import { keptMeta } from "../model/bindings.js";
import { type Move, planMoves } from "../moves.js";
import { folderOf } from "../old-addresses.js";
import { termKeyOf } from "../sorter.js";
import type { Staged } from "../staged.js";
import type { Pass, Step } from "../step.js";
import { creditedLogins } from "../structure/credits.js";
import { LEFT_AS_IT_IS, lookUpReplaced, noteWritten, type Written, WRITTEN } from "./changes.js";
import { lookUpDetails } from "./details.js";
import { oldAddressesOf } from "./permalinks.js";
import { pathOf } from "./placing.js";
import { lookUpFeaturedImages, ownValues, storableValues, titleValue } from "./values.js";
import { isHeldByType, withVisibility } from "./visibility.js";

interface Slot {
	record: Staged<"entry">;
	place: PlacedEntry;
	/** What an earlier import made of the item, which has changed since. */
	before?: Entry;
}

/** Gives a new slug to each whose own a writer has taken since it was placed. */
async function mendSlugs(step: Step, model: Model, slots: readonly Slot[]): Promise<void> {
	const { batch, site } = step;
	const rows = await batch.db
		.selectFrom(tableOf(model))
		.select(["slug", "locale"])
		.where(NOT_TRASHED)
		.where(
			batch.dialect.flavour.isAnyOf(
				sql.id("slug"),
				slots.map(({ place }) => place.slug),
			),
		)
		.execute();
	for (const { record, place } of slots) {
		if (!rows.some(({ slug, locale }) => slug === place.slug && locale === place.locale)) continue;
		const slug = await freeSlug(site.store, model, place, place.slug);
		step.note(record, `The slug "${place.slug}" was taken during the import, so it is "${slug}".`);
		Object.assign(place, { slug, path: pathOf(step, model, record.facts, { ...place, slug }) });
		step.ledger.write(ENTRIES, record.facts.key, place);
	}
}

async function slotsByModel(
	step: Step,
	records: readonly Staged<"entry">[],
	replaced?: ReadonlyMap<Staged<"entry">, Entry>,
): Promise<Map<Model, Slot[]>> {
	const places = await step.ledger.read(
		ENTRIES,
		records.map(({ facts }) => facts.key),
	);
	const models = await loadModels(step.site.store);
	const slots = records.map((record) => {
		const place = places.get(record.facts.key);
		const model = models.find(({ id }) => id === place?.collectionId);
		if (place && model) return { record, place, model, before: replaced?.get(record) };
		throw new EmDashError(
			"A collection has been deleted during the import. Start it again.",
			"COLLECTION_NOT_FOUND",
		);
	});
	const grouped = Map.groupBy(slots, ({ model }) => model);
	for (const [model, own] of grouped) {
		guardModel(step.batch, model, "share");
		await mendSlugs(
			step,
			model,
			own.filter(({ before }) => !before),
		);
	}
	return grouped;
}

function draftOf(
	{ batch }: Step,
	model: Model,
	{ record, place, before }: Slot,
	values: Values,
): Entry {
	const { id, slug, locale, translationGroup } = place;
	const blank = blankEntry(model, locale, batch.now, id);
	const createdAt = record.facts.date ?? batch.now;
	const modified = record.facts.modified ?? createdAt;
	const updatedAt = modified < batch.now ? modified : batch.now;
	const { isRendered, hasPassword } = record.facts;
	// The site's API withholds the text of what has been given a password.
	const kept = isRendered && hasPassword ? before?.values : undefined;
	return {
		...(before
			? { ...unpublished(before), lastPublishedAt: null }
			: { ...blank, slug, translationGroup }),
		createdAt,
		updatedAt,
		editedAt: updatedAt,
		values: kept ?? { ...blank.values, ...values },
	};
}

/** Translations share their terms, so an entry adds to those of its group. */
async function planTerms(step: Step, model: Model, slots: readonly Slot[]): Promise<void> {
	const terms = await step.ledger.read(
		TERMS,
		slots.flatMap(({ record }) => record.facts.terms.map(termKeyOf)),
	);
	const rows = slots.flatMap(({ record, place }) =>
		record.facts.terms.flatMap((name) => {
			const term = terms.get(termKeyOf(name));
			return term
				? [
						{
							collection_id: model.id,
							entry_group: place.translationGroup,
							taxonomy: term.taxonomy,
							term_group: term.translationGroup,
						},
					]
				: [];
		}),
	);
	planInsert(step.batch, "_emdash_entry_terms", rows, (conflict) => conflict.doNothing());
	step.count("assignments", rows.length);
	if (rows.length > 0) step.batch.touch(Topic.published(model.id));
}

/** It keeps its slug, its owner and its credits. */
async function planReplacement(
	step: Step,
	model: Model,
	{ record, place, before }: Slot,
	entry: Entry,
	isHeld: boolean,
	was: Written | undefined,
): Promise<void> {
	const authorship = { authorId: step.job.createdBy, keepsDates: true } as const;
	noteWritten(
		step,
		record.facts,
		await planEntry(step.batch, model, before, entry, authorship),
		isHeld,
		was,
	);
	const change =
		record.facts.digest === was?.digest
			? "Whether its type is published has changed"
			: "It has changed on the old site";
	step.note(record, `${change}, so its entry was updated.`);
	// A path may hold the date.
	place.path = pathOf(step, model, record.facts, place);
	step.ledger.write(ENTRIES, record.facts.key, place);
}

async function planSlots(
	step: Step,
	model: Model,
	slots: readonly Slot[],
	entryOf: (slot: Slot) => Entry,
): Promise<void> {
	const { batch, job, ledger } = step;
	const authors = await ledger.read(
		AUTHORS,
		slots.flatMap(({ record: { facts } }) => [facts.author, ...creditedLogins(facts)]),
	);
	const types = await ledger.read(
		POST_TYPES,
		slots.map(({ record }) => record.facts.type),
	);
	const isHeld = ({ record: { facts } }: Slot): boolean =>
		isHeldByType(facts, types.get(facts.type));
	// Spares each entry a look for rules at its path, as rules are about to be written anyway.
	batch.touch(Topic.redirects);
	await indexingTogether(batch, model, async () => {
		for (const slot of slots.filter(({ before }) => !before)) {
			const author = authors.get(slot.record.facts.author);
			const owned = { ...entryOf(slot), authorId: author?.userId ?? job.createdBy };
			const groups = creditedLogins(slot.record.facts).flatMap(
				(login) => authors.get(login)?.bylineGroup ?? [],
			);
			const credits = [...new Set(groups)].map((group) => ({
				byline_group: group,
				role_label: null,
			}));
			const entry = await planEntry(
				batch,
				model,
				undefined,
				planCredits(batch, { model, entry: owned }, credits),
				{
					authorId: owned.authorId,
					keepsDates: true,
				},
			);
			noteWritten(step, slot.record.facts, entry, isHeld(slot));
		}
	});
	const replacing = slots.filter(({ before }) => before);
	const written = await ledger.read(
		WRITTEN,
		replacing.map(({ record }) => record.facts.key),
	);
	for (const slot of replacing)
		await planReplacement(
			step,
			model,
			slot,
			entryOf(slot),
			isHeld(slot),
			written.get(slot.record.facts.key),
		);
	await planTerms(step, model, slots);
	const moves = slots.flatMap(({ record, place: { path: to } }): Move[] =>
		to === null
			? []
			: oldAddressesOf(job.site, record, types.get(record.facts.type)).map((from) => ({
					record,
					from,
					to,
				})),
	);
	// A redirect passes its query on, so this one serves `/index.php?p=1` and all of its like.
	const script = { from: `${folderOf(job.site)}/index.php`, to: "/" };
	await planMoves(step, [
		...moves,
		...moves.slice(0, 1).map(({ record }) => ({ record, ...script })),
	]);
}

export const entryPass: Pass<"entry"> = {
	name: "entries",
	phase: "entries",
	kind: "entry",
	readsBodies: true,

	async plan(step, all) {
		const replaced = await lookUpReplaced(step, all);
		const records = all.filter(({ outcome }) => !outcome);
		const bodies = await convertBodies(step, records);
		const types = await step.ledger.read(
			POST_TYPES,
			records.map(({ facts }) => facts.type),
		);
		const imageOf = await lookUpFeaturedImages(step, records);
		for (const [model, slots] of await slotsByModel(step, records, replaced)) {
			const detailsOf = await lookUpDetails(
				step,
				model,
				slots.map(({ record }) => record),
			);
			await planSlots(step, model, slots, (slot) => {
				const { record } = slot;
				const { values, seo } = detailsOf(record);
				const { blocks = [], guard } = bodies.get(record) ?? {};
				const own = ownValues(model, record.facts, blocks, imageOf(record));
				const draft = draftOf(
					step,
					model,
					slot,
					storableValues(step, record, model, { ...values, ...own }),
				);
				return withVisibility(
					step,
					record,
					{ ...draft, seo },
					{ model, type: types.get(record.facts.type), guard },
				);
			});
			for (const { record, place } of slots) step.imported(record, place);
			step.count(`collection ${model.slug}`, slots.length);
		}
	},

	async rescue(step, record, error) {
		const before = (await lookUpReplaced(step, [record])).get(record);
		if (before) step.failed(record, `${LEFT_AS_IT_IS}: ${messageOf(error)}`);
		if (record.outcome) return;
		const _importError = {
			message: messageOf(error),
			content: record.body,
			excerpt: record.facts.excerpt,
			meta: keptMeta(step.config, record.facts.meta),
		};
		for (const [model, slots] of await slotsByModel(step, [record])) {
			const values = storableValues(step, record, model, {
				...titleValue(model, record.facts),
				_importError,
			});
			await planSlots(step, model, slots, (slot) => draftOf(step, model, slot, values));
			step.failed(
				record,
				`${messageOf(error)} It is a draft, with its source under "_importError".`,
				slots[0]?.place,
			);
		}
	},
};
