import type { SiteSettings, SiteSettingsInput } from "@emdash-cms/contracts";

import type { Batch } from "../database/batch.js";
import { planOption, readOptions } from "../database/repositories/options.js";
import type { Store } from "../database/store.js";
import { lookUpMedia, type MediaUrls } from "../media/library.js";

const PREFIX = "site:";

type Image = NonNullable<SiteSettings["logo"]>;

function imagesOf({ logo, favicon, seo }: SiteSettings): [name: string, image: Image][] {
	const all = Object.entries({ logo, favicon, "seo.defaultOgImage": seo?.defaultOgImage });
	return all.flatMap(([name, image]) => (image ? [[name, image]] : []));
}

/** Only the settings that are set. */
export async function readSiteSettings(store: Store, urls: MediaUrls): Promise<SiteSettings> {
	const settings: SiteSettings = await readOptions(store, PREFIX);
	const images = imagesOf(settings).map(([, image]) => image);
	const find = await lookUpMedia(
		store,
		images.map(({ mediaId }) => mediaId),
	);
	for (const image of images) {
		const row = find(image.mediaId);
		image.url = urls.mediaUrl(row?.storage_key ?? image.mediaId);
		if (!row) continue;
		image.contentType = row.mime_type;
		image.width = row.width ?? undefined;
		image.height = row.height ?? undefined;
	}
	return settings;
}

/** The names of the settings that show a file. */
export async function settingsThatUse(store: Store, mediaId: string): Promise<string[]> {
	const images = imagesOf(await readOptions(store, PREFIX));
	return images.filter(([, image]) => image.mediaId === mediaId).map(([name]) => name);
}

/** Returns how many settings were given. */
export function planSiteSettings(batch: Batch, { siteTitle, ...input }: SiteSettingsInput): number {
	const title = input.title === undefined ? siteTitle : input.title;
	const given = Object.entries({ ...input, title }).filter(([, value]) => value !== undefined);
	// Sorted, so that two saves lock their rows in the same order.
	for (const [name, value] of given.toSorted(([a], [b]) => a.localeCompare(b))) {
		planOption(batch, PREFIX + name, value);
	}
	return given.length;
}
