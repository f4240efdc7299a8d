import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";

import type { AstroUserConfig } from "astro";

import { packageFile } from "../../files/package-files.js";
import type { PluginLists } from "./plugin-descriptors.js";
import { specifierOf } from "./plugin-modules.js";

type ViteConfig = NonNullable<AstroUserConfig["vite"]>;
type VitePlugin = NonNullable<ViteConfig["plugins"]>[number];

const MODULE = "virtual:emdash/plugin-admins";
const REACT = /^react(?:-dom)?(?:\/|$)/;
const REFRESH_PREAMBLE = "@vitejs/plugin-react/preamble";
const ADMIN = packageFile("dist/admin/index.js");

/** A linked package is its author's work in progress, which should reload as it is edited. */
function isInstalled(specifier: string, root: string): boolean {
	const name = /^(?:@[^/]+\/)?[\w-][\w.-]*(?=\/|$)/.exec(specifier)?.[0];
	const folder = name && join(root, "node_modules", name);
	return Boolean(folder && existsSync(folder) && realpathSync(folder).includes("node_modules"));
}

/** Hooks fail under a second React, and a plugin's package may find one of its own, or none. */
const oneReact = {
	name: "emdash:one-react",
	enforce: "pre",
	applyToEnvironment: ({ config }) => config.consumer === "client",
	resolveId: {
		filter: { id: REACT },
		handler(id, importer, options) {
			return importer === ADMIN ? null : this.resolve(id, ADMIN, { ...options, skipSelf: true });
		},
	},
} satisfies VitePlugin;

/** Astro's tsconfig leaves JSX as it is, for a framework's integration that the site may not have. */
const compileJsx = {
	name: "emdash:plugin-jsx",
	enforce: "post",
	config: ({ oxc }) =>
		oxc === false || oxc?.jsx ? undefined : { oxc: { jsx: { runtime: "automatic" } } },
} satisfies VitePlugin;

/** Hands the admin each plugin's `adminEntry`, as a lazy import by the plugin's id. */
export function pluginAdminModules({ plugins }: PluginLists, root: string): ViteConfig {
	const entries = plugins.flatMap(({ id, adminEntry }) =>
		adminEntry ? [{ id, specifier: specifierOf(adminEntry, root) }] : [],
	);
	const loaders = entries.map(
		({ id, specifier }) => `${JSON.stringify(id)}: () => import(${JSON.stringify(specifier)})`,
	);
	const modules = {
		name: "emdash:plugin-admins",
		enforce: "pre",
		resolveId: {
			filter: { id: /^(?:virtual:emdash\/plugin-admins|emdash\/plugin-utils)$/ },
			handler: (id) => (id === MODULE ? `\0${id}` : packageFile("dist/plugin-utils.js")),
		},
		load: {
			filter: { id: /virtual:emdash\/plugin-admins$/ },
			handler() {
				// Under astro dev, JSX that @astrojs/react compiled throws without its preamble,
				// which Astro gives only to islands.
				const { plugins: inUse } = this.environment.config;
				const isRefreshed = inUse.some(({ name }) => name === "vite:react-virtual-preamble");
				const imports = isRefreshed && entries.length > 0 ? `import "${REFRESH_PREAMBLE}";` : "";
				return `${imports}export const pluginModules = { ${loaders.join(", ")} };`;
			},
		},
	} satisfies VitePlugin;
	if (entries.length === 0) return { plugins: [modules] };

	const installed = entries.map(({ specifier }) => specifier).filter((s) => isInstalled(s, root));
	return {
		plugins: [modules, oneReact, compileJsx],
		optimizeDeps: {
			include: ["emdash > react/jsx-dev-runtime", ...installed],
			extensions: [".tsx"],
			// Vite bundles installed packages ahead of time, without the plugins above.
			rolldownOptions: { plugins: [{ name: oneReact.name, resolveId: oneReact.resolveId }] },
		},
	};
}
