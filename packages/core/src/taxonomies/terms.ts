import { isStorableText, type TaxonomyTerm } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import type { TermRow } from "../database/tables/taxonomies.js";
import { EmDashError } from "../errors.js";
import type { Locales } from "../i18n/locales.js";
import { exactOrDefault } from "../i18n/pick-locale.js";
import { resolveTranslationGroup } from "../i18n/translation-group.js";
import { findTaxonomy, type Taxonomy } from "./definitions.js";

export interface StoredTerm extends TermRow {
	/** The parent in the term's own locale if it has one there. */
	parent_id?: string | null;
}

/** Selects a `StoredTerm` from `_emdash_terms as term`. */
export const TERM_COLUMNS: RawBuilder<unknown> = sql`term.*, coalesce(
	(select id from _emdash_terms as parent where parent.translation_group = term.parent_group and parent.locale = term.locale),
	(select min(id) from _emdash_terms as parent where parent.translation_group = term.parent_group)) as parent_id`;

export const byLabel = new Intl.Collator("en", { numeric: true }).compare;

export function toTerm(row: StoredTerm, { hierarchical }: Taxonomy): TaxonomyTerm {
	return {
		id: row.id,
		name: row.taxonomy,
		slug: row.slug,
		label: row.label,
		parentId: (hierarchical && row.parent_id) || undefined,
		description: row.description ?? undefined,
		children: [],
		locale: row.locale,
		translationGroup: row.translation_group,
	};
}

async function selectTerms({ db }: Store, where: RawBuilder<unknown>): Promise<StoredTerm[]> {
	const query = sql<StoredTerm>`select ${TERM_COLUMNS} from _emdash_terms as term where ${where} order by term.id`;
	return (await query.execute(db)).rows;
}

function inDisplayOrder(a: TermRow, b: TermRow): number {
	const place = ({ sort_order }: TermRow): number => sort_order ?? Number.MAX_SAFE_INTEGER;
	return place(a) - place(b) || byLabel(a.label, b.label);
}

/** All of a taxonomy's terms in every locale: in manual order, then by label. */
export function loadTerms(store: Store, name: string): Promise<readonly StoredTerm[]> {
	return store.cached(`terms ${name}`, [Topic.taxonomies], async () =>
		(await selectTerms(store, sql`term.taxonomy = ${name}`)).toSorted(inDisplayOrder),
	);
}

/** The terms, of any locale, that have one of these slugs or ids. Oldest first. */
export async function findTerms(
	store: Store,
	name: string,
	keys: readonly string[],
): Promise<readonly StoredTerm[]> {
	const wanted = keys.filter(isStorableText);
	if (wanted.length === 0) return [];
	const isWanted = (column: string): RawBuilder<boolean> =>
		store.dialect.flavour.isAnyOf(sql.id(column), wanted);
	const ids = sql`select id from _emdash_terms where taxonomy = ${name} and ${isWanted("slug")} union select id from _emdash_terms where ${isWanted("id")}`;
	return store.cached(`terms ${name} ${JSON.stringify(wanted)}`, [Topic.taxonomies], async () =>
		(await selectTerms(store, sql`term.id in (${ids})`)).filter((term) => term.taxonomy === name),
	);
}

/** Of what `findTerms` gave, the one term with this id, or else each with this slug. */
export function termsWithKey(terms: readonly StoredTerm[], key: string): StoredTerm[] {
	const byId = terms.filter(({ id }) => id === key);
	return byId.length > 0 ? byId : terms.filter(({ slug }) => slug === key);
}

export async function findTermById(store: Store, id: string): Promise<StoredTerm | undefined> {
	return (await selectTerms(store, sql`term.id = ${id}`))[0];
}

export interface TermLookup {
	/** Or its id. */
	slug: string;
	locale?: string;
}

export async function requireTerm(
	store: Store,
	config: Locales,
	{ name }: Taxonomy,
	{ slug, locale }: TermLookup,
): Promise<StoredTerm> {
	const term = exactOrDefault(
		termsWithKey(await findTerms(store, name, [slug]), slug),
		config,
		locale,
	);
	if (term) return term;
	const place = locale === undefined ? "" : ` in ${locale}`;
	throw new EmDashError(`"${name}" has no term ${JSON.stringify(slug)}${place}.`, "NOT_FOUND");
}

/** The term with this id and its translations, by locale. */
export function findTermTranslations(
	store: Store,
	name: string,
	id: string,
): Promise<readonly TermRow[]> {
	return store.cached(`term translations ${name} ${id}`, [Topic.taxonomies], () =>
		resolveTranslationGroup<TermRow>(store, "_emdash_terms", id, sql`taxonomy = ${name}`),
	);
}

export interface TaxonomyTranslationSummary {
	id: string;
	locale: string;
	slug: string;
	/** The term's label. */
	name: string;
}

export async function otherTermTranslations(
	store: Store,
	name: string,
	id: string,
): Promise<TaxonomyTranslationSummary[]> {
	const exists = await findTaxonomy(store, name);
	return (exists ? await findTermTranslations(store, name, id) : [])
		.filter((term) => term.id !== id)
		.map((term) => ({ id: term.id, locale: term.locale, slug: term.slug, name: term.label }));
}
