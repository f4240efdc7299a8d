import { entryPath, isUsableSlug, normalize, ownValue, slugify } from "@emdash-cms/contracts";
import { htmlToText } from "@emdash-cms/gutenberg-to-portable-text";
import { sql } from "kysely";

import { newId } from "../../database/new-id.js";
import { type Model, requireModel, tableOf } from "../../schema/model.js";
import { NOT_TRASHED } from "../../schema/table.js";
import { decodePath, localeRouting } from "../../urls.js";
import { ENTRIES, PERMALINKS, type PlacedEntry } from "../books.js";
import { type Language, lookUpLanguages } from "../languages.js";
import type { Book } from "../ledger.js";
import { addressKeyOf } from "../old-addresses.js";
import type { StagedItem } from "../records.js";
import type { Staged } from "../staged.js";
import type { Pass, Step } from "../step.js";
import { IMPORTED_BEFORE } from "../structure/wording.js";
import { isAsWritten, lookUpHeld, WRITTEN } from "./changes.js";

/** From `<collection id> <locale> <slug>` to the `key` of the item that is to have it. */
const SLUGS: Book<string> = { name: "slug" };
/** By the same, the last number that was put after that slug. */
const SUFFIXES: Book<number> = { name: "suffix" };
/** By `<collection id> <the source's group>`. */
const GROUPS: Book<{ id: string; locales: string[] }> = { name: "translations" };

interface Claimant extends Language {
	record: Staged<"entry">;
	wanted: string;
}

function wantedSlug({ slug, title, type, id }: StagedItem): string {
	const own = normalize(decodePath(slug));
	if (isUsableSlug(own)) return own;
	return slugify(own) || slugify(htmlToText(title)) || slugify(`${type} ${id}`) || "untitled";
}

export function pathOf(
	{ site, batch }: Step,
	model: Model,
	item: StagedItem,
	place: Pick<PlacedEntry, "id" | "slug" | "locale">,
): string | null {
	return entryPath(
		model,
		{ ...place, publishedAt: item.date ?? batch.now },
		localeRouting(site.config),
	);
}

/** Who has each slug: an entry that is stored, an item that is to be, or an item whose old address it would be. */
class SlugHolders {
	readonly #step: Step;
	readonly #model: Model;
	readonly #stored = new Map<string, { id: string; translationGroup: string }>();
	readonly #items = new Map<string, string>();
	readonly #permalinks = new Map<string, string>();

	constructor(step: Step, model: Model) {
		this.#step = step;
		this.#model = model;
	}

	nameOf({ locale }: Pick<Claimant, "locale">, slug: string): string {
		// On a site with one locale no path has a prefix, so every language shares the same slugs.
		const { i18n, defaultLocale } = this.#step.site.config;
		return `${this.#model.id} ${i18n ? locale : defaultLocale} ${slug}`;
	}

	#addressOf({ record, locale }: Claimant, slug: string): string {
		const path = pathOf(this.#step, this.#model, record.facts, { id: "new", slug, locale });
		return path === null ? "" : addressKeyOf(path);
	}

	async load(claims: readonly [Claimant, string][]): Promise<void> {
		const { batch, ledger } = this.#step;
		const rows = await batch.db
			.selectFrom(tableOf(this.#model))
			.select(["id", "slug", "locale", "translation_group"])
			.where(NOT_TRASHED)
			.where(
				batch.dialect.flavour.isAnyOf(
					sql.id("slug"),
					claims.map(([, slug]) => slug),
				),
			)
			.execute();
		for (const { id, slug, locale, translation_group: translationGroup } of rows) {
			this.#stored.set(this.nameOf({ locale }, slug ?? ""), { id, translationGroup });
		}
		for (const found of await ledger.read(
			SLUGS,
			claims.map((claim) => this.nameOf(...claim)),
		))
			this.#items.set(...found);
		for (const found of await ledger.read(
			PERMALINKS,
			claims.map((claim) => this.#addressOf(...claim)),
		))
			this.#permalinks.set(...found);
	}

	/** The entry with this slug, unless an import from this site has made it. */
	sitesOwn(claimant: Claimant): { id: string; translationGroup: string } | undefined {
		const name = this.nameOf(claimant, claimant.wanted);
		return this.#items.has(name) ? undefined : this.#stored.get(name);
	}

	take(claimant: Claimant, slug: string): boolean {
		const { key } = claimant.record.facts;
		const name = this.nameOf(claimant, slug);
		const rivals = [this.#items.get(name), this.#permalinks.get(this.#addressOf(claimant, slug))];
		if (this.#stored.has(name) || rivals.some((rival) => rival !== undefined && rival !== key))
			return false;
		this.#items.set(name, key);
		this.#step.ledger.write(SLUGS, name, key);
		return true;
	}
}

async function takeSlug(step: Step, holders: SlugHolders, claimant: Claimant): Promise<string> {
	const { wanted, record } = claimant;
	if (holders.take(claimant, wanted)) return wanted;
	// Without the count, a thousand posts of one title would each try all the numbers before theirs.
	const name = holders.nameOf(claimant, wanted);
	const last = (await step.ledger.read(SUFFIXES, [name])).get(name) ?? 1;
	for (let number = last + 1; ; number++) {
		const slug = `${wanted}-${number}`;
		await holders.load([[claimant, slug]]);
		if (!holders.take(claimant, slug)) continue;
		step.ledger.write(SUFFIXES, name, number);
		if (record.facts.slug) step.note(record, `The slug "${wanted}" is taken, so it is "${slug}".`);
		return slug;
	}
}

async function joinTranslations(
	step: Step,
	model: Model,
	claimants: readonly Claimant[],
): Promise<(claimant: Claimant, id: string) => string> {
	const nameOf = (group: string): string => `${model.id} ${group}`;
	const groups = await step.ledger.read(
		GROUPS,
		claimants.flatMap(({ group }) => (group ? nameOf(group) : [])),
	);
	return ({ group, locale, record }, id) => {
		if (!group) return id;
		const known = groups.get(nameOf(group)) ?? { id, locales: [] };
		if (known.locales.includes(locale)) {
			step.note(
				record,
				`Another item is its translations' version in ${locale}, so it stands alone.`,
			);
			return id;
		}
		const joined = { id: known.id, locales: [...known.locales, locale] };
		groups.set(nameOf(group), joined);
		step.ledger.write(GROUPS, nameOf(group), joined);
		return known.id;
	};
}

async function placeIn(step: Step, model: Model, claimants: readonly Claimant[]): Promise<void> {
	const holders = new SlugHolders(step, model);
	await holders.load(claimants.map((claimant) => [claimant, claimant.wanted]));
	const groupOf = await joinTranslations(step, model, claimants);
	for (const claimant of claimants) {
		const { record, locale, wanted } = claimant;
		const own =
			step.config.skipExisting && record.facts.slug ? holders.sitesOwn(claimant) : undefined;
		const id = own?.id ?? newId();
		const place = { id, locale, slug: own ? wanted : await takeSlug(step, holders, claimant) };
		step.ledger.write(ENTRIES, record.facts.key, {
			...place,
			collectionId: model.id,
			translationGroup: own?.translationGroup ?? groupOf(claimant, id),
			path: pathOf(step, model, record.facts, place),
			...(own && { isSitesOwn: true }),
		});
		if (own)
			step.skipped(record, `An entry has the slug "${wanted}" already.`, {
				id,
				collectionId: model.id,
			});
	}
}

/** Those that no earlier import has placed in this collection. Any that it has also written are skipped, unless they have changed. */
async function unplaced(
	step: Step,
	model: Model,
	records: readonly Staged<"entry">[],
): Promise<Staged<"entry">[]> {
	const { batch, ledger } = step;
	const placed = await ledger.read(
		ENTRIES,
		records.map(({ facts }) => facts.key),
	);
	if (placed.size === 0) return [...records];
	const rows = await batch.db
		.selectFrom(tableOf(model))
		.select("id")
		.where(
			batch.dialect.flavour.isAnyOf(
				sql.id("id"),
				[...placed.values()].map(({ id }) => id),
			),
		)
		.execute();
	const stored = new Set(rows.map(({ id }) => id));
	const written = await ledger.read(WRITTEN, [...placed.keys()]);
	const isHeld = await lookUpHeld(step, records);
	return records.filter((record) => {
		const place = placed.get(record.facts.key);
		if (place?.collectionId !== model.id || place.isSitesOwn) return true;
		const was = written.get(record.facts.key);
		if (stored.has(place.id) && (!was || isAsWritten(record.facts, isHeld(record.facts), was)))
			step.skipped(record, IMPORTED_BEFORE, place);
		return false;
	});
}

function placingPass(name: string, hasTurn: (item: StagedItem) => boolean): Pass<"entry"> {
	return {
		name,
		phase: "addresses",
		kind: "entry",
		size: 200,
		async plan(step, all) {
			const records = all.filter(({ facts }) => hasTurn(facts));
			const collectionOf = ({ facts }: Staged<"entry">): string =>
				ownValue(step.config.postTypeMappings, facts.type)?.collection ?? "";
			for (const [collection, same] of Map.groupBy(records, collectionOf)) {
				const model = await requireModel(step.site.store, collection);
				const fresh = await unplaced(step, model, same);
				const languageOf = await lookUpLanguages(step, fresh);
				const claimants = fresh.map((record) =>
					Object.assign(languageOf(record), { record, wanted: wantedSlug(record.facts) }),
				);
				if (claimants.length > 0) await placeIn(step, model, claimants);
			}
		},
	};
}

function hadAddress({ slug, status }: StagedItem): boolean {
	return slug !== "" && status === "publish";
}

function hasParent({ parentId }: StagedItem): boolean {
	return parentId !== "" && parentId !== "0";
}

/** Every item gets its id and its slug before any is written, so that each can refer to any other. */
export const placingPasses = [
	placingPass("placing published", (item) => hadAddress(item) && !hasParent(item)),
	placingPass("placing children", (item) => hadAddress(item) && hasParent(item)),
	placingPass("placing others", (item) => !hadAddress(item)),
];
