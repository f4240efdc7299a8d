declare module "virtual:emdash/config" {
	export const config: import("./site-config.js").SiteConfig;
}

declare module "virtual:emdash/seed" {
	export const seed: unknown;
}

declare module "virtual:emdash/import-sources" {
	const sources: readonly import("./import/sources/import-source.js").ImportSource[];
	export default sources;
}

// Astro's own declaration comes with those of its whole client, which the server must not rely on.
declare module "astro:assets" {
	export const imageConfig: Parameters<import("astro").LocalImageService["transform"]>[2];
	export function getConfiguredImageService(): Promise<import("astro").ImageService>;
}

declare module "virtual:emdash/plugins" {
	type Setup = import("./plugins/registry.js").PluginSetup;
	export const configured: Setup["configured"];
	export const loadRunner: Setup["loadRunner"];
}

declare module "virtual:emdash/plugins/components" {
	export const entries: ReadonlyMap<string, () => Promise<{ blockComponents?: unknown }>>;
}
