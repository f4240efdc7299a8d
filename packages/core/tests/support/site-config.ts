import type { SiteConfig } from "../../src/site-config.ts";

export const SITE_CONFIG: SiteConfig = {
	base: "",
	mediaUrl: "/_emdash/api/media/file",
	maxUploadSize: 2 * 1024 * 1024,
	migrations: "auto",
	dev: false,
	defaultLocale: "en",
	admin: {},
};

/** A site that starts with no collections. */
export const loadSeed = async () => ({ version: "1" });
