import type { TaxonomyDef, TaxonomyTerm } from "@emdash-cms/contracts";

import type { DataOf } from "../query.js";
import { nearestInChain, nearestOrAny } from "../i18n/pick-locale.js";
import { findModel } from "../schema/model.js";
import { addCounts, describeTerm } from "../taxonomies/counts.js";
import { describeTaxonomies, findTaxonomy } from "../taxonomies/definitions.js";
import { byTaxonomy, findHolders, lookUpTerms } from "../taxonomies/entry-terms.js";
import {
	findTerms,
	loadTerms,
	otherTermTranslations,
	type TaxonomyTranslationSummary,
	termsWithKey,
} from "../taxonomies/terms.js";
import { buildTree } from "../taxonomies/tree.js";
import type { CollectionFilter } from "./collection-filter.js";
import type { ContentEntry } from "./content-entry.js";
import { readSite } from "./current-runtime.js";
import { entriesWhere } from "./related-entries.js";
import { type LocaleOption, requestedLocale } from "./request-locale.js";

export type { TaxonomyDef, TaxonomyTerm, TaxonomyTranslationSummary };

export function getTaxonomyDefs({ locale }: LocaleOption = {}): Promise<TaxonomyDef[]> {
	return readSite(async ({ store, config }) =>
		(await describeTaxonomies(store)).flatMap(
			(defs) => nearestOrAny(defs, config, requestedLocale(config, locale)) ?? [],
		),
	);
}

export async function getTaxonomyDef(
	name: string,
	options?: LocaleOption,
): Promise<TaxonomyDef | null> {
	return (await getTaxonomyDefs(options)).find((def) => def.name === name) ?? null;
}

/** A tree of the locale's terms, or if it has none, of those of the nearest that it falls back to. */
export function getTaxonomyTerms(
	name: string,
	{ includeCounts = true, ...options }: LocaleOption & { includeCounts?: boolean } = {},
): Promise<TaxonomyTerm[]> {
	return readSite(async ({ store, config }) => {
		const taxonomy = await findTaxonomy(store, name);
		if (!taxonomy) return [];
		const locale = requestedLocale(config, options.locale);
		const all = await loadTerms(store, name);
		const served = nearestInChain(all, config, locale)?.locale;
		const tree = buildTree(
			taxonomy,
			all,
			all.filter((term) => term.locale === served),
		);
		if (includeCounts) await addCounts(store, config, taxonomy, tree, locale);
		return tree;
	});
}

export function getTerm(
	name: string,
	slug: string | undefined,
	options: LocaleOption = {},
): Promise<TaxonomyTerm | null> {
	return readSite(async ({ store, config }) => {
		const taxonomy = await findTaxonomy(store, name);
		if (!taxonomy || !slug) return null;
		const key = String(slug);
		const locale = requestedLocale(config, options.locale);
		const named = termsWithKey(await findTerms(store, name, [key]), key);
		const row = (options.locale ? nearestInChain : nearestOrAny)(named, config, locale);
		return row ? describeTerm(store, config, taxonomy, row, locale) : null;
	});
}

function termsOfEntries(
	type: string,
	ids: readonly string[],
	{ locale }: LocaleOption,
): Promise<[id: string, terms: TaxonomyTerm[]][]> {
	return readSite(async ({ store, config }) => {
		const model = await findModel(store, type);
		const wanted = ids.filter((id) => typeof id === "string");
		if (!model || wanted.length === 0) return ids.map((id) => [id, []]);
		const holders = await findHolders(store, model, wanted);
		const termsOf = await lookUpTerms(store, config, model, holders);
		const inLocale = locale ? { locale: requestedLocale(config, locale) } : {};
		const found = new Map(
			holders.map((entry) => [entry.id, termsOf({ ...entry, ...inLocale }).terms]),
		);
		return ids.map((id) => [id, found.get(id) ?? []]);
	});
}

/** By each entry's `data.id`, its terms of every taxonomy. They are in the entry's locale unless told otherwise. */
export async function getAllTermsForEntries(
	type: string,
	ids: readonly string[],
	options: LocaleOption = {},
): Promise<Map<string, Record<string, TaxonomyTerm[]>>> {
	const all = await termsOfEntries(type, ids, options);
	return new Map(all.map(([id, terms]) => [id, byTaxonomy(terms)]));
}

export async function getTermsForEntries(
	type: string,
	ids: readonly string[],
	name: string,
	options: LocaleOption = {},
): Promise<Map<string, TaxonomyTerm[]>> {
	const all = await termsOfEntries(type, ids, options);
	return new Map(all.map(([id, terms]) => [id, terms.filter((term) => term.name === name)]));
}

export async function getEntryTerms(
	type: string,
	id: string,
	name?: string,
	options: LocaleOption = {},
): Promise<TaxonomyTerm[]> {
	const terms = (await termsOfEntries(type, [id], options)).flatMap(([, each]) => each);
	return name ? terms.filter((term) => term.name === name) : terms;
}

/** The published entries with a term. It takes the filter of `getEmDashCollection` too. */
export function getEntriesByTerm<Collection extends string>(
	type: Collection,
	name: string,
	slug: string,
	filter: CollectionFilter<never> = {},
): Promise<ContentEntry<DataOf<Collection>>[]> {
	// A missing slug must match nothing, where `undefined` would match everything.
	return entriesWhere(type, { [name]: slug ?? [] }, filter);
}

export const taxonomies = {
	/** A term's translations without the term itself. */
	getTranslations(taxonomy: string, id: string): Promise<TaxonomyTranslationSummary[]> {
		return readSite(({ store }) => otherTermTranslations(store, taxonomy, id));
	},
};
