import {
	findReferences,
	formatPath,
	type MediaUse,
	titleOf,
	type Values,
} from "@emdash-cms/contracts";

import type { Modelled } from "../content/entry.js";
import { countReferrers, findReferrers } from "../content/references.js";
import type { Store } from "../database/store.js";
import type { MediaRow } from "../database/types.js";

type Source = MediaUse["sources"][number];

function useOf({ model, entry }: Modelled, id: string): MediaUse {
	function source(variant: Source["variant"], values: Values | undefined): Source[] {
		const seen = new Map<string, number>();
		const occurrences = findReferences(model.fields, values ?? {}).flatMap((reference) => {
			if (reference.kind !== "media" || reference.id !== id) return [];
			const fieldSlug = String(reference.path[0]);
			const occurrenceIndex = seen.get(fieldSlug) ?? 0;
			seen.set(fieldSlug, occurrenceIndex + 1);
			const fieldPath = formatPath([...reference.path, ...(reference.within ?? [])]);
			return [{ fieldSlug, fieldPath, occurrenceIndex, referenceType: reference.usedAs }];
		});
		return occurrences.length > 0 ? [{ variant, occurrences }] : [];
	}
	const { slug, locale, status, scheduledAt, deletedAt } = entry;
	return {
		collection: model.slug,
		contentId: entry.id,
		title: titleOf(model, entry.values),
		slug,
		locale,
		status,
		scheduledAt,
		deletedAt,
		sources: [...source("columns", entry.values), ...source("draft_overlay", entry.draft?.values)],
	};
}

/** How many entries use each file, by its id. */
export function countUses(store: Store, rows: readonly MediaRow[]): Promise<Map<string, number>> {
	return countReferrers(
		store,
		"media",
		rows.map(({ id }) => id),
	);
}

export async function listUses(
	store: Store,
	id: string,
	paging: { limit: number; cursor?: string },
): Promise<{ items: MediaUse[]; nextCursor?: string }> {
	const { referrers, nextCursor } = await findReferrers(store, { kind: "media", id }, paging);
	return { items: referrers.map((referrer) => useOf(referrer, id)), nextCursor };
}
