import { existsSync, readdirSync } from "node:fs";

import { ADMIN_PATH } from "@emdash-cms/contracts";
import type { AstroConfig, InjectedRoute } from "astro";

import { API_ROUTES } from "../api-routes.js";
import { TOOLBAR_SCRIPT_ROUTE } from "../toolbar-route.js";
import { packageFile } from "../../files/package-files.js";

/** The whole API is one endpoint, which the operation table divides further. */
export const ROUTES: readonly InjectedRoute[] = [
	...API_ROUTES.map((pattern) => ({
		pattern,
		entrypoint: packageFile("dist/routes/api.js"),
		prerender: false,
	})),
	{
		pattern: `${ADMIN_PATH}/[...path]`,
		entrypoint: packageFile("src/astro/routes/admin-shell.astro"),
		prerender: false,
	},
	{
		pattern: TOOLBAR_SCRIPT_ROUTE,
		entrypoint: packageFile("src/astro/routes/toolbar-script.astro"),
		prerender: false,
	},
];

/** Two routes that differ only in the names of their parameters answer the same paths. */
function shapeOf(pattern: string): string {
	return pattern.replaceAll(/\[[^\]]*\]/g, "[]").replaceAll(/^\/|\/$/g, "");
}

function namesIn(folder: URL): string[] {
	return existsSync(folder) ? readdirSync(folder) : [];
}

/** What the site itself answers at its root: pages, endpoints, public files and redirects. */
function ownShapes({ srcDir, publicDir, redirects }: AstroConfig): Set<string> {
	const pages = namesIn(new URL("pages/", srcDir)).map((name) =>
		name.replace(/\.(?:[jt]s|astro|mdx?|html)$/, ""),
	);
	return new Set([...pages, ...namesIn(publicDir), ...Object.keys(redirects ?? {})].map(shapeOf));
}

/** `robots.txt` and the sitemaps, less those that the site has, since Astro warns of a route defined twice. */
export function crawlerRoutes(astro: AstroConfig, prerender: boolean): InjectedRoute[] {
	const own = ownShapes(astro);
	const files = {
		"/robots.txt": "robots",
		"/sitemap.xml": "sitemap-index",
		"/sitemap-[name].xml": prerender ? "prerendered-sitemap" : "sitemap",
	};
	return Object.entries(files)
		.filter(([pattern]) => !own.has(shapeOf(pattern)))
		.map(([pattern, file]) => ({
			pattern,
			entrypoint: packageFile(`dist/routes/${file}.js`),
			prerender,
		}));
}
