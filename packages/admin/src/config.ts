export interface AdminConfig {
	/** Astro's `base`, without a trailing slash. */
	base: string;
	/** Whether the site runs under `astro dev`. */
	dev: boolean;
	branding?: { logo?: string; siteName?: string };
}
