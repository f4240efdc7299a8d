import type { taxonomyInput } from "@emdash-cms/contracts";
import type * as z from "zod";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import { newId } from "../database/new-id.js";
import type { Store } from "../database/store.js";
import type { TaxonomyLabelRow } from "../database/tables/taxonomies.js";
import { planUpdate } from "../database/update-row.js";
import { EmDashError, refuse, refuseIssues } from "../errors.js";
import type { Locales } from "../i18n/locales.js";
import { exactOrDefault } from "../i18n/pick-locale.js";
import { loadModels } from "../schema/model.js";
import { findTaxonomy, requireTaxonomy, type Taxonomy } from "./definitions.js";

type TaxonomyInput = z.output<typeof taxonomyInput>;
type Shared = Pick<Taxonomy, "name" | "hierarchical" | "collectionIds">;

/** Every change to a taxonomy or its terms starts here, and so waits its turn. */
export function planTaxonomy(batch: Batch, before: Taxonomy | undefined, after: Shared): void {
	const { db } = batch;
	const row = {
		name: after.name,
		hierarchical: Number(after.hierarchical),
		collection_ids: JSON.stringify(after.collectionIds),
		version: (before?.version ?? 0) + 1,
	};
	if (before) {
		batch.guardRow("_emdash_taxonomies", { name: before.name, version: before.version });
		planUpdate(batch, "_emdash_taxonomies", "name", row);
	} else {
		batch.add(db.insertInto("_emdash_taxonomies").values(row));
	}
	batch.touch(Topic.taxonomies);
}

export function planLabels(batch: Batch, row: TaxonomyLabelRow): void {
	batch.add(
		batch.db
			.insertInto("_emdash_taxonomy_labels")
			.values(row)
			.onConflict((conflict) => conflict.column("id").doUpdateSet(row)),
	);
}

export function newLabels(
	taxonomy: Pick<Taxonomy, "labels"> | undefined,
	input: Pick<TaxonomyInput, "name" | "label" | "labelSingular"> & { locale: string },
): TaxonomyLabelRow {
	const id = newId();
	return {
		id,
		taxonomy: input.name,
		locale: input.locale,
		translation_group: taxonomy?.labels[0]?.translation_group ?? id,
		label: input.label,
		label_singular: input.labelSingular || null,
	};
}

export function requireLabels(
	taxonomy: Taxonomy,
	config: Locales,
	locale: string | undefined,
): TaxonomyLabelRow {
	const labels = exactOrDefault(taxonomy.labels, config, locale);
	if (labels) return labels;
	throw new EmDashError(`"${taxonomy.name}" has no translation into ${locale}.`, "NOT_FOUND");
}

async function sharedPart(
	store: Store,
	before: Taxonomy | undefined,
	{ name, hierarchical, collections }: Omit<TaxonomyInput, "label">,
): Promise<Shared> {
	const ids = new Map((await loadModels(store)).map(({ slug, id }) => [slug, id]));
	refuseIssues(
		(collections ?? []).flatMap((slug, index) =>
			ids.has(slug)
				? []
				: {
						path: ["collections", index],
						message: `There is no collection ${JSON.stringify(slug)}.`,
					},
		),
	);
	return {
		name,
		hierarchical: hierarchical ?? before?.hierarchical ?? false,
		collectionIds: collections
			? [...new Set(collections.flatMap((slug) => ids.get(slug) ?? []))]
			: (before?.collectionIds ?? []),
	};
}

/** One with a name that exists in another locale is that one's translation. */
export function createTaxonomy(
	store: Store,
	input: TaxonomyInput & { locale: string; translationOf?: string },
): Promise<void> {
	return store.write(async (batch) => {
		const { name, locale, translationOf } = input;
		const before = await findTaxonomy(store, name);
		if (before?.labels.some((labels) => labels.locale === locale)) {
			const message = `There is a taxonomy "${name}" already. Choose another name.`;
			refuse("name", message, "CONFLICT");
		}
		if (translationOf !== undefined && !before?.labels.some(({ id }) => id === translationOf)) {
			const message = `Must be the id of the taxonomy "${name}" in another locale.`;
			refuse("translationOf", message);
		}
		planTaxonomy(batch, before, await sharedPart(store, before, input));
		planLabels(batch, newLabels(before, input));
	});
}

/** Made flat, it shows its terms side by side, and keeps their parents in case it is changed back. */
export function updateTaxonomy(
	store: Store,
	config: Locales,
	input: Partial<TaxonomyInput> & { name: string; locale?: string },
): Promise<void> {
	return store.write(async (batch) => {
		const before = await requireTaxonomy(store, input.name);
		const labels = requireLabels(before, config, input.locale);
		const { label = labels.label, labelSingular = labels.label_singular } = input;
		planTaxonomy(batch, before, await sharedPart(store, before, input));
		planLabels(batch, { ...labels, label, label_singular: labelSingular || null });
	});
}

export function deleteTaxonomy(
	store: Store,
	config: Locales,
	{ name, locale }: { name: string; locale?: string },
): Promise<void> {
	return store.write(async (batch) => {
		const taxonomy = await requireTaxonomy(store, name);
		const { id } = requireLabels(taxonomy, config, locale);
		planTaxonomy(batch, taxonomy, taxonomy);
		batch.add(
			locale !== undefined && taxonomy.labels.length > 1
				? batch.db.deleteFrom("_emdash_taxonomy_labels").where("id", "=", id)
				: batch.db.deleteFrom("_emdash_taxonomies").where("name", "=", name),
		);
	});
}
