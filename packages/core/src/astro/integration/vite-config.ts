import type { AstroUserConfig } from "astro";

import manifest from "../../../package.json" with { type: "json" };
import type { SiteConfig } from "../../site-config.js";
import { leaveOriginCheckToApi } from "./origin-check.js";
import { dependenciesOf, packageFile } from "../../files/package-files.js";

type ViteConfig = NonNullable<AstroUserConfig["vite"]>;

const REACT_MODULES = ["react", "react/jsx-runtime", "react-dom", "react-dom/client"];

const FILES: ReadonlyMap<string, string> = new Map([
	// Leaves out the default export, so that no build code can reach the server's bundle.
	["emdash", packageFile("dist/site.js")],
	["@emdash-cms/admin", packageFile("dist/admin/index.js")],
	["@emdash-cms/admin/index.css", packageFile("dist/admin/index.css")],
	["@emdash-cms/admin/index.css?raw", `${packageFile("dist/admin/index.css")}?raw`],
	["@emdash-cms/admin/language", packageFile("dist/admin/language.js")],
	["@emdash-cms/admin/toolbar", packageFile("dist/admin/toolbar.js")],
]);

/** Parsing JSON is faster than evaluating it, and keeps a key like `__proto__` a plain key. */
function exportJson(name: string, value: unknown): string {
	const expression =
		value === undefined ? "undefined" : `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
	return `export const ${name} = ${expression};`;
}

export function viteConfig(config: SiteConfig, seed: unknown): ViteConfig {
	const virtualModules = new Map([
		["virtual:emdash/config", exportJson("config", config)],
		["virtual:emdash/seed", exportJson("seed", seed)],
	]);
	// A build bundles our dependencies: left out, they would be looked for from the site's folder,
	// where they may be missing or at another version. The drivers are not imported, but loaded.
	const bundled = config.dev
		? []
		: [
				...Object.keys(manifest.dependencies).filter((name) => !name.startsWith("react")),
				// Sites often have other major versions of these, which Vite would leave to be loaded.
				...dependenciesOf("sanitize-html"),
			];
	return {
		plugins: [
			{
				name: "emdash",
				enforce: "pre",
				resolveId: {
					filter: { id: /^(?:emdash$|@emdash-cms\/admin|virtual:emdash\/)/ },
					handler: (id) => (virtualModules.has(id) ? `\0${id}` : FILES.get(id)),
				},
				transform: {
					// Only this adapter is known to run a process that outlives its requests.
					filter: { id: /@astrojs\/node\/dist\/server\.js$/ },
					handler: (code) => ({
						code: `${code}\nimport(${JSON.stringify(packageFile("dist/wake.js"))});`,
						map: null,
					}),
				},
				load: {
					filter: { id: /virtual:emdash\// },
					handler: (id) => virtualModules.get(id.slice(1)),
				},
			},
			leaveOriginCheckToApi(config.base),
		],
		resolve: { noExternal: ["emdash", ...bundled] },
		optimizeDeps: {
			// Named up front, or Vite would find them when the admin first opens, and reload the page.
			include: REACT_MODULES.map((name) => `emdash > ${name}`),
			exclude: ["emdash", "@emdash-cms/admin"],
		},
	};
}
