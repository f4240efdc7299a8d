import {
	checkRules,
	isEmptyValue,
	type Issue,
	nestIssues,
	parseValues,
	type Path,
	type Values,
	withDefaults,
	withDerivedValues,
} from "@emdash-cms/contracts";

import type { Entry } from "../content/entry.js";
import { findEntry } from "../content/find.js";
import { planEntry } from "../content/plan-entry.js";
import { checkLinks, checkUnique, linksOf, uniqueIssue } from "../content/rules.js";
import { blankEntry, published, unpublished } from "../content/transitions.js";
import { conversionOf, convertEntry } from "../remodel/conversion.js";
import { guardModel, type Model } from "../schema/model.js";
import type { Seed, SeedEntry } from "./format.js";
import { resolvePlaceholders } from "./placeholders.js";
import { conflictIssue, type SeedRun } from "./run.js";

/** A seed's entry, with the row that it becomes: one that is stored already, or a blank one. */
interface Slot {
	model: Model;
	source: SeedEntry;
	path: Path;
	entry: Entry;
	isStored: boolean;
}

/** What the entries of one seed know of each other, since none of them is in the database yet. */
interface Neighbours {
	/** From the file's ids to the rows'. */
	ids: Map<string, string>;
	/** `<collection> <id>` of each row. */
	rows: ReadonlySet<string>;
	/** Which entry holds each value of a unique field. */
	uniqueValues: Map<string, string>;
}

async function slotFor(run: SeedRun, model: Model, source: SeedEntry, path: Path): Promise<Slot> {
	const locale = source.locale ?? run.defaultLocale;
	const storedModel = run.stored.get(model.slug);
	const lookup = { id: source.slug || source.id, locale };
	const stored = storedModel && (await findEntry(run.store, storedModel, lookup));
	// Earlier statements of the batch change the model, and the entry with it.
	const found = stored && convertEntry(conversionOf(storedModel, model), stored).entry;
	// An entry without a slug keeps its id, which is all that a later run could match it by.
	const entry =
		found ?? blankEntry(model, locale, run.batch.now, source.slug ? undefined : source.id);
	return { model, source, path, entry, isStored: found !== undefined };
}

function joinTranslations(slots: readonly Slot[]): void {
	const byId = new Map(slots.map((slot) => [slot.source.id, slot]));
	for (const slot of slots.filter(({ isStored }) => !isStored)) {
		const seen = new Set<Slot>();
		let first = slot;
		while (!first.isStored && !seen.has(first)) {
			seen.add(first);
			first = byId.get(first.source.translationOf ?? "") ?? first;
		}
		slot.entry.translationGroup = first.entry.translationGroup;
		slot.entry.translationOf = byId.get(slot.source.translationOf ?? "")?.entry.id ?? null;
	}
}

async function slotsOf(run: SeedRun, content: Seed["content"]): Promise<Slot[]> {
	const all: Slot[][] = [];
	for (const [slug, sources] of Object.entries(content)) {
		const model = run.models.get(slug);
		if (!model) {
			const message = "Is not a collection. Declare it under collections, or fix the name.";
			run.issues.push({ path: ["content", slug], message });
			continue;
		}
		guardModel(run.batch, model, "share");
		const slots: Slot[] = [];
		for (const [index, source] of sources.entries()) {
			slots.push(await slotFor(run, model, source, ["content", slug, index]));
		}
		joinTranslations(slots);
		all.push(slots);
	}
	return all.flat();
}

function claimUniqueValues(
	{ model, source, entry }: Slot,
	values: Values,
	others: Neighbours,
): Issue[] {
	if (source.status !== "published") return [];
	return model.fields.flatMap((field) => {
		if (!field.unique || isEmptyValue(values[field.slug], field)) return [];
		const key = JSON.stringify([field.id, entry.locale, values[field.slug]]);
		const holder = others.uniqueValues.get(key);
		others.uniqueValues.set(key, source.slug ?? source.id);
		return holder === undefined ? [] : [uniqueIssue(field.slug, holder)];
	});
}

async function checkValues(
	run: SeedRun,
	slot: Slot,
	values: Values,
	others: Neighbours,
): Promise<Issue[]> {
	const { model, entry } = slot;
	const issues = checkRules(model.fields, values);
	if (issues.length > 0) return issues;
	const storedFields = run.stored.get(model.slug)?.fields ?? [];
	const fields = model.fields.filter(({ id, columnType }) =>
		storedFields.some((field) => field.id === id && field.columnType === columnType),
	);
	const outside = linksOf(model, values).filter(
		({ collection, id }) => !others.rows.has(`${collection} ${id}`),
	);
	return [
		...claimUniqueValues(slot, values, others),
		...(await checkUnique(run.store, { ...model, fields }, entry, values)),
		...(await checkLinks(run.store, outside)),
	];
}

async function planSlot(run: SeedRun, slot: Slot, others: Neighbours): Promise<void> {
	const { model, source, entry, isStored } = slot;
	const path = [...slot.path, "data"];
	const data = (await resolvePlaceholders(run, others.ids, source.data, path)) as Values;
	const parsed = parseValues(model.fields, isStored ? data : withDefaults(model.fields, data));
	const values = withDerivedValues(model.fields, { ...entry.values, ...parsed.values });
	const issues =
		parsed.issues.length > 0 ? parsed.issues : await checkValues(run, slot, values, others);
	run.issues.push(...nestIssues(path, issues));
	if (parsed.issues.length > 0 && run.onConflict === "skip" && run.stored.has(model.slug)) {
		const message = `"${model.slug}" exists already, so the seed's fields for it were skipped. To add them, use the conflict mode "update" (--on-conflict update).`;
		if (!run.issues.some((issue) => issue.message === message))
			run.issues.unshift({ path: [], message });
	}
	if (run.issues.length > 0) return;

	// The seed's values go live, not a pending edit. That stays in the history.
	const filled = { ...entry, slug: source.slug || null, values, draft: null };
	const after =
		source.status === "published"
			? published(filled, run.batch.now, source.publishedAt)
			: { ...unpublished(filled), publishedAt: source.publishedAt ?? null };
	after.createdAt = source.createdAt ?? after.createdAt;
	await planEntry(run.batch, model, isStored ? entry : undefined, after, { authorId: null });
	run.result.content[isStored ? "updated" : "created"]++;
}

export async function planEntries(run: SeedRun, content: Seed["content"]): Promise<void> {
	const slots = await slotsOf(run, content);
	const others: Neighbours = {
		ids: new Map(slots.toReversed().map(({ source, entry }) => [source.id, entry.id])),
		rows: new Set(slots.map(({ model, entry }) => `${model.slug} ${entry.id}`)),
		uniqueValues: new Map(),
	};
	for (const slot of slots) {
		const { source, entry, isStored, path } = slot;
		if (!isStored || run.onConflict === "update") await planSlot(run, slot, others);
		else if (run.onConflict === "skip") run.result.content.skipped++;
		else
			run.issues.push(
				...nestIssues(path, [conflictIssue(`The entry "${source.slug ?? source.id}"`)]),
			);
		// Where two collections use one id, a reference means the nearest earlier entry.
		others.ids.set(source.id, entry.id);
	}
}
