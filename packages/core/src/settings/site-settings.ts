import type { Presenter, SiteSettings, SiteSettingsInput } from "@emdash-cms/contracts";

import type { Batch } from "../database/batch.js";
import { planOption, readOptions } from "../database/repositories/options.js";
import type { Store } from "../database/store.js";

const PREFIX = "site:";

/** Only the settings that are set. */
export async function readSiteSettings(store: Store, presenter: Presenter): Promise<SiteSettings> {
	const settings: SiteSettings = await readOptions(store, PREFIX);
	for (const image of [settings.logo, settings.favicon, settings.seo?.defaultOgImage]) {
		if (image) image.url = presenter.mediaUrl(image.mediaId);
	}
	return settings;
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
