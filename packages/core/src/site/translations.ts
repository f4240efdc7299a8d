import type { EntryStatus } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import { entryNotFound, findEntry } from "../content/find.js";
import {
	type ContentTranslationSummary,
	findTranslations,
	otherTranslations,
} from "../content/translations.js";
import { findModel, requireModel } from "../schema/model.js";
import { readPublicSite } from "../seo/addresses.js";
import { type Alternate, alternatesOfGroup, findLiveGroup } from "../seo/listing.js";
import { asResultError, readSite } from "./current-runtime.js";

export type { ContentTranslationSummary };

export interface TranslationsResult {
	translationGroup: string;
	translations: { id: string; locale: string; slug: string | null; status: EntryStatus }[];
	error?: Error;
}

export const content = {
	/** An entry's translations without the entry itself: the published ones, unless told otherwise. */
	getTranslations(
		type: string,
		id: string,
		options?: { publishedOnly?: boolean },
	): Promise<ContentTranslationSummary[]> {
		return readSite((site) => otherTranslations(site, type, id, options));
	},
};

/** An entry's whole group, itself and drafts included. For a language switcher, use `content.getTranslations`. */
export async function getTranslations(type: string, idOrSlug: string): Promise<TranslationsResult> {
	try {
		return await readSite(async ({ store, config }) => {
			const model = await requireModel(store, type);
			await store.dependOn([Topic.drafts(model.id)]);
			const lookup = { id: idOrSlug, defaultLocale: config.defaultLocale };
			const entry = await findEntry(store, model, lookup);
			if (!entry) throw entryNotFound(model, lookup);
			const group = await findTranslations(store, model, entry.id, { publishedOnly: false });
			return {
				translationGroup: entry.translationGroup,
				translations: group.map(({ id, locale, slug, status }) => ({ id, locale, slug, status })),
			};
		});
	} catch (error) {
		return { translationGroup: "", translations: [], error: asResultError(error) };
	}
}

/** The published entries of a group that may be indexed, and `x-default`. A site with one locale has none. */
export function getHreflangAlternates(
	type: string,
	id: string,
	{ siteUrl }: { siteUrl?: string | URL } = {},
): Promise<Alternate[]> {
	return readSite(async (runtime) => {
		const model = runtime.config.i18n && (await findModel(runtime.store, type));
		if (!model) return [];
		const site = await readPublicSite(runtime);
		if (siteUrl) site.origin = new URL(siteUrl).origin;
		return alternatesOfGroup(site, model, await findLiveGroup(site, model, id));
	});
}
