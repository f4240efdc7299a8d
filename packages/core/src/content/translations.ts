import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import type { EntryRow } from "../database/types.js";
import { refuse } from "../errors.js";
import { resolveTranslationGroup } from "../i18n/translation-group.js";
import { findModel, type Model, tableOf } from "../schema/model.js";
import { NOT_TRASHED } from "../schema/table.js";
import type { SiteUrls } from "../urls.js";
import { type Entry, entryFromRow } from "./entry.js";

export interface ContentTranslationSummary {
	id: string;
	locale: string;
	/** The id, for an entry without a slug. */
	slug: string;
	status: "draft" | "published" | "archived";
	publishedAt: string | null;
	/** The entry's path on the site, if it has a page. */
	url: string | null;
}

export function groupRows(store: Store, model: Model, id: string): Promise<EntryRow[]> {
	return resolveTranslationGroup<EntryRow>(store, tableOf(model), id, NOT_TRASHED);
}

/** The entry with this id and its translations, by locale. Cached, and without pending edits. */
export async function findTranslations(
	store: Store,
	model: Model,
	id: string,
	{ publishedOnly }: { publishedOnly: boolean },
): Promise<Entry[]> {
	const rows = await store.cached(
		`translations ${model.id} ${publishedOnly} ${id}`,
		[Topic.schema, publishedOnly ? Topic.published(model.id) : Topic.drafts(model.id)],
		async () =>
			(await groupRows(store, model, id)).filter(
				(row) => !publishedOnly || row.status === "published",
			),
	);
	return rows.map((row) => entryFromRow(model, row));
}

/** Without the entry itself: the published ones, unless told otherwise. */
export async function otherTranslations(
	{ store, urls }: { store: Store; urls: SiteUrls },
	collection: string,
	id: string,
	{ publishedOnly = true }: { publishedOnly?: boolean } = {},
): Promise<ContentTranslationSummary[]> {
	const model = await findModel(store, collection);
	if (!model) return [];
	return (await findTranslations(store, model, id, { publishedOnly }))
		.filter((entry) => entry.id !== id)
		.map((entry) => ({
			id: entry.id,
			locale: entry.locale,
			slug: entry.slug ?? entry.id,
			status: entry.status === "scheduled" ? "draft" : entry.status,
			publishedAt: entry.publishedAt,
			url: urls.entry(model, entry),
		}));
}

/** Whether the entry's source has been published since the entry last was, or since it was made. */
export function isOutdated(entry: Entry, group: readonly Entry[]): boolean {
	const released = group.find(({ id }) => id === entry.translationOf)?.releasedAt;
	return released != null && released > (entry.releasedAt ?? entry.createdAt);
}

export async function checkLocaleIsFree({ db }: Store, model: Model, entry: Entry): Promise<void> {
	const other = await db
		.selectFrom(tableOf(model))
		.select(["id", "slug"])
		.where(NOT_TRASHED)
		.where("translation_group", "=", entry.translationGroup)
		.where("locale", "=", entry.locale)
		.executeTakeFirst();
	if (!other) return;
	const message = `"${other.slug ?? other.id}" is this entry's translation into ${entry.locale} already. Edit that one, or trash it first.`;
	refuse("locale", message, "CONFLICT");
}
