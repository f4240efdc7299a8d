declare module "virtual:emdash/config" {
	export const config: import("./site-config.js").SiteConfig;
}

declare module "virtual:emdash/seed" {
	export const seed: unknown;
}
