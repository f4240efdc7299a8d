import node from "@astrojs/node";
import { defineConfig } from "astro/config";
import emdash, { pageCache } from "emdash/astro";

export default defineConfig({
	output: "server",
	outDir: "dist/page-cache",
	adapter: node({ mode: "standalone" }),
	session: false,
	i18n: { defaultLocale: "en", locales: ["en", "fr", "ar", "zh-TW"], fallback: { ar: "fr" } },
	cache: { provider: pageCache() },
	integrations: [emdash()],
});
