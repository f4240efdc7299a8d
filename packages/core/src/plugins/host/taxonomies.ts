import { localeInput, type TaxonomyTerm, textInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { spellLocale } from "../../i18n/locales.js";
import { requireModel } from "../../schema/model.js";
import { describeTaxonomies, findTaxonomy } from "../../taxonomies/definitions.js";
import { findHolders, lookUpTerms } from "../../taxonomies/entry-terms.js";
import { loadTerms, otherTermTranslations, toTerm } from "../../taxonomies/terms.js";
import type { PluginTerm } from "../api/site.js";
import { type HostMethods, method } from "./method.js";

const reading = { needs: "taxonomies:read", isCacheable: true } as const;

const taxonomy = textInput;
const inLocale = z.object({ locale: localeInput.optional() });

function onlyIn<Row extends { locale: string }>(rows: readonly Row[], locale?: string): Row[] {
	return rows.filter((row) => !locale || row.locale.toLowerCase() === locale.toLowerCase());
}

function forPlugin(term: TaxonomyTerm): PluginTerm {
	const { id, name, slug, label, parentId = null, description, locale, translationGroup } = term;
	const data = description ? { description } : null;
	return { id, taxonomy: name, slug, label, parentId, data, locale, translationGroup };
}

export const taxonomyMethods: HostMethods = {
	"taxonomies.getAll": method(
		{ ...reading, takes: { options: inLocale.prefault({}) } },
		async ({ options }, { site }) =>
			onlyIn((await describeTaxonomies(site.store)).flat(), options.locale),
	),

	"taxonomies.getTerms": method(
		{ ...reading, takes: { taxonomy, options: inLocale.prefault({}) } },
		async (args, { site: { store } }) => {
			const found = await findTaxonomy(store, args.taxonomy);
			if (!found) return [];
			const rows = onlyIn(await loadTerms(store, found.name), args.options.locale);
			return rows.map((row) => forPlugin(toTerm(row, found)));
		},
	),

	"taxonomies.getEntryTerms": method(
		{
			...reading,
			takes: {
				collection: textInput,
				id: textInput,
				options: inLocale.extend({ taxonomy: taxonomy.optional() }).prefault({}),
			},
		},
		async ({ collection, id, options }, { site: { store, config } }) => {
			const model = await requireModel(store, collection);
			const [entry] = await findHolders(store, model, [id]);
			if (!entry) return [];
			const termsOf = await lookUpTerms(store, config, model, [entry]);
			return termsOf({ ...entry, locale: spellLocale(config, options.locale ?? entry.locale) })
				.terms.filter(({ name }) => !options.taxonomy || name === options.taxonomy)
				.map(forPlugin);
		},
	),

	"taxonomies.getTranslations": method(
		{ ...reading, takes: { taxonomy, id: textInput } },
		(args, { site }) => otherTermTranslations(site.store, args.taxonomy, args.id),
	),
};
