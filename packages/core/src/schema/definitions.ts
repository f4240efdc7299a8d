import {
	type CollectionFeature,
	convertValue,
	type createCollectionInput,
	type createFieldInput,
	type Field,
	type updateCollectionInput,
	type updateFieldInput,
	urlPatternOf,
} from "@emdash-cms/contracts";
import type * as z from "zod";

import { newId } from "../database/new-id.js";
import {
	checkCollection,
	checkField,
	checkNamedFields,
	type Problem,
	under,
} from "./definition-checks.js";
import { byDisplayOrder, type Model } from "./model.js";
import { withFieldRenamed, withInnerRenames } from "./renames.js";
import { withColumnType } from "./rows.js";

export type NewCollection = z.output<typeof createCollectionInput>;
export type CollectionChanges = z.output<typeof updateCollectionInput>;
export type NewField = z.output<typeof createFieldInput>;
export type FieldChanges = z.output<typeof updateFieldInput>;

/** A model as it would be after a change, and what is wrong with it. Nothing is stored yet. */
export interface Proposal {
	model: Model;
	problems: Problem[];
}

type Given<Changes> = { [Key in keyof Changes]?: Exclude<Changes[Key], null> };

/** What to spread over a definition: `undefined` leaves a property alone and `null` clears it. */
function given<Changes extends object>(changes: Changes): Given<Changes> {
	const entries = Object.entries(changes).filter(([, value]) => value !== undefined);
	return Object.fromEntries(
		entries.map(([key, value]) => [key, value ?? undefined]),
	) as Given<Changes>;
}

function withFields(model: Model, fields: readonly Field[]): Model {
	return { ...model, fields: fields.toSorted(byDisplayOrder) };
}

function labelFor(slug: string): string {
	const words = slug.replace(/_+|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
	return words.charAt(0).toUpperCase() + words.slice(1);
}

export function addField(model: Model, input: NewField, now: string): Proposal {
	const field = withColumnType({
		id: newId(),
		collectionId: model.id,
		label: labelFor(input.slug),
		required: false,
		unique: false,
		searchable: false,
		indexed: false,
		translatable: true,
		sortOrder: (model.fields.at(-1)?.sortOrder ?? -1) + 1,
		createdAt: now,
		...given(input),
		slug: input.slug,
		type: input.type,
	});
	return {
		model: withFields(model, [...model.fields, field]),
		problems: checkField(field, model.fields),
	};
}

/** A default that is left as it was follows the field, as the entries' values do. */
function withDefaultCarried(before: Field, field: Field): Field {
	if (JSON.stringify(field.defaultValue) !== JSON.stringify(before.defaultValue)) return field;
	const { value, refusal } = convertValue(before.defaultValue, before, field);
	return refusal ? field : { ...field, defaultValue: value ?? undefined };
}

export function changeField(model: Model, before: Field, changes: FieldChanges): Proposal {
	const changedField = withColumnType({ ...before, ...given(changes) });
	const field = withDefaultCarried(before, withInnerRenames(changedField));
	const others = model.fields.filter(({ id }) => id !== before.id);
	const problems = checkField(field, others);
	const fields = model.fields.map((other) => (other.id === field.id ? field : other));
	let changed = withFields(model, fields);
	if (field.slug !== before.slug) changed = withFieldRenamed(model, changed, before.slug, field);
	const { titleField, dateField } = changed;
	if (field.type !== before.type) {
		problems.push(...checkNamedFields(changed, { titleField, dateField }));
	}
	return { model: changed, problems };
}

export function removeField(model: Model, { id, slug }: Field): Model {
	const unless = (name: string | undefined): string | undefined =>
		name === slug ? undefined : name;
	return {
		...model,
		titleField: unless(model.titleField),
		dateField: unless(model.dateField),
		admin: model.admin && { listColumns: model.admin.listColumns?.filter(unless) },
		fields: model.fields.filter((field) => field.id !== id),
	};
}

/** `hasSeo` is another way to say whether `supports` has `seo`. */
function featuresOf(supports: readonly CollectionFeature[], hasSeo?: boolean): CollectionFeature[] {
	const features = new Set(supports);
	if (hasSeo === true) features.add("seo");
	if (hasSeo === false) features.delete("seo");
	return [...features];
}

function withProperties(model: Model, changes: CollectionChanges): Model {
	const changed = { ...model, ...given(changes) };
	// A client that sends back what it read has changed only one of the two.
	const hasSeo = changes.hasSeo === model.hasSeo ? undefined : changes.hasSeo;
	const supports = featuresOf(changed.supports, hasSeo);
	return {
		...changed,
		supports,
		hasSeo: supports.includes("seo"),
		labelSingular: changed.labelSingular || undefined,
		urlPattern: changed.urlPattern || undefined,
	};
}

export function changeCollection(before: Model, changes: CollectionChanges): Proposal {
	const model = withProperties(before, changes);
	const problems = [...checkCollection(model), ...checkNamedFields(model, given(changes))];
	// The site's pages are files that a rename does not move, so entries keep their addresses.
	if (model.slug !== before.slug && model.routable && changes.urlPattern === undefined) {
		model.urlPattern = urlPatternOf(before);
	}
	return { model, problems };
}

export function newCollection({ fields, ...input }: NewCollection, now: string): Proposal {
	const blank: Model = {
		id: newId(),
		slug: input.slug,
		label: input.label,
		supports: ["drafts", "revisions"],
		routable: true,
		hasSeo: false,
		hidden: false,
		commentsEnabled: false,
		commentsModeration: "first_time",
		commentsClosedAfterDays: 0,
		commentsAutoApproveUsers: true,
		createdAt: now,
		updatedAt: now,
		fields: [],
		version: 0,
	};
	let model = withProperties(blank, input);
	const problems = checkCollection(model);
	for (const [index, field] of (fields ?? []).entries()) {
		const added = addField(model, field, now);
		model = added.model;
		problems.push(...under(["fields", index], added.problems));
	}
	// Without inline fields, the names may be of fields that the caller adds next.
	if (fields) problems.push(...checkNamedFields(model, model));
	return { model, problems };
}

/** The named items in the given order, and then the others in theirs. */
export function inOrder<Item extends { slug: string }>(
	items: readonly Item[],
	slugs: readonly string[],
): { ordered: (Item & { sortOrder: number })[]; problems: Problem[] } {
	const known = items.map((item) => item.slug);
	const problems = slugs.flatMap((slug, index) =>
		known.includes(slug) && slugs.indexOf(slug) === index
			? []
			: [{ path: [index], message: `Name each at most once, from: ${known.join(", ")}.` }],
	);
	const rank = ({ slug }: Item): number =>
		slugs.includes(slug) ? slugs.indexOf(slug) : slugs.length;
	const ordered = items
		.toSorted((a, b) => rank(a) - rank(b))
		.map((item, sortOrder) => ({ ...item, sortOrder }));
	return { ordered, problems };
}
