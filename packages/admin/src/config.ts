/** The exports of a plugin's `adminEntry`. */
export type PluginModule = Readonly<Record<string, unknown>>;

/** By the plugin's id. */
export type PluginModules = Readonly<Record<string, () => Promise<PluginModule>>>;

export interface AdminConfig {
	/** Astro's `base`, without a trailing slash. */
	base: string;
	/** Whether the site runs under `astro dev`. */
	dev: boolean;
	branding?: { logo?: string; siteName?: string };
	pluginModules?: PluginModules;
}
