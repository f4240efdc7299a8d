import type { SiteSettings } from "@emdash-cms/contracts";

import { readSiteSettings } from "../settings/site-settings.js";
import { readSite } from "./current-runtime.js";

type SettingsByKey = SiteSettings & { siteTitle?: string };

/** Only the settings that are set. */
export function getSiteSettings(): Promise<SiteSettings> {
	return readSite(({ store, urls }) => readSiteSettings(store, urls));
}

/** `siteTitle` is another name for `title`. */
export async function getSiteSetting<Key extends keyof SettingsByKey>(
	key: Key,
): Promise<SettingsByKey[Key]> {
	const settings = await getSiteSettings();
	const byKey: SettingsByKey = { ...settings, siteTitle: settings.title };
	return byKey[key];
}
