import {
	type ContentItem,
	type Presenter,
	presentValues,
	titleFieldOf,
} from "@emdash-cms/contracts";

import type { Model } from "../schema/model.js";
import { findColumn } from "./columns.js";
import { type Entry, workingCopy } from "./entry.js";

/** The entry without any sign of work that is not published. */
export function withoutDraft(entry: Entry): Entry {
	return {
		...entry,
		draft: null,
		draftRevisionId: null,
		scheduledAt: null,
		editedAt: entry.updatedAt,
	};
}

/** An entry as the API and the repository return it. */
export function toItem(model: Model, entry: Entry, presenter: Presenter): ContentItem {
	const { slug, values } = workingCopy(entry);
	return {
		id: entry.id,
		type: model.slug,
		slug,
		status: entry.status,
		data: presentValues(model.fields, values, presenter),
		...(entry.draft && {
			liveData: presentValues(model.fields, entry.values, presenter),
			liveSlug: entry.slug,
		}),
		authorId: entry.authorId,
		primaryBylineId: entry.primaryBylineId,
		createdAt: entry.createdAt,
		updatedAt: entry.editedAt,
		publishedAt: entry.publishedAt,
		...(entry.lastPublishedAt !== null && { lastPublishedAt: entry.lastPublishedAt }),
		scheduledAt: entry.scheduledAt,
		...(entry.deletedAt !== null && { deletedAt: entry.deletedAt }),
		liveRevisionId: entry.liveRevisionId,
		draftRevisionId: entry.draftRevisionId,
		version: entry.version,
		locale: entry.locale,
		translationGroup: entry.translationGroup,
	};
}

const COLUMNS_OF_ITEM: ReadonlyMap<string, string> = new Map([
	["createdAt", "created_at"],
	["updatedAt", "updated_at"],
	["publishedAt", "published_at"],
	["scheduledAt", "scheduled_at"],
	["authorId", "author_id"],
]);

/** The column behind one of an item's keys, or else the name as it is: a field's slug. */
export function columnOfItemKey(model: Model, key: string, seesDrafts: boolean): string {
	if (key === "updatedAt" && seesDrafts) return "_edited_at";
	const isTitle = key === "title" || key === "name";
	if (isTitle && !findColumn(model, key)) return titleFieldOf(model)?.slug ?? "slug";
	return COLUMNS_OF_ITEM.get(key) ?? key;
}
