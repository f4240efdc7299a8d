import { join } from "node:path";
import { fileURLToPath } from "node:url";

import type { AstroUserConfig } from "astro";

import type { PluginDescriptor } from "../../plugins/api/definition.js";
import type { PluginLists } from "./plugin-descriptors.js";

type ViteConfig = NonNullable<AstroUserConfig["vite"]>;

const PREFIX = "virtual:emdash/plugins";

/** An entry of a descriptor, as Vite can import it. */
export function specifierOf(entry: string, root: string): string {
	const path = entry.startsWith("file:") ? fileURLToPath(entry) : entry;
	return (path.startsWith(".") ? join(root, path) : path).replaceAll("\\", "/");
}

function trusted(descriptor: PluginDescriptor, root: string): string {
	const entry = JSON.stringify(specifierOf(descriptor.entrypoint, root));
	return `{ descriptor: ${JSON.stringify(descriptor)}, load: () => import(${entry}) }`;
}

export function serverModule({ plugins, sandboxed }: PluginLists, root: string): string {
	const configured = [...plugins, ...sandboxed].map((descriptor) => trusted(descriptor, root));
	return `export const configured = [${configured.join(", ")}];
export const loadRunner = () => Promise.reject(new Error("There is no sandbox."));`;
}

/** Each is imported on demand, since a plugin's component may itself import `emdash/ui`. */
function componentsModule({ plugins }: PluginLists, root: string): string {
	const entries = plugins.flatMap(({ id, componentsEntry }) => {
		if (!componentsEntry) return [];
		const entry = JSON.stringify(specifierOf(componentsEntry, root));
		return `[${JSON.stringify(id)}, () => import(${entry})]`;
	});
	return `export const entries = new Map([${entries.join(", ")}]);`;
}

/** Vite must compile these, as they import `emdash` and may hold Astro components. */
function packagesOf({ plugins, sandboxed }: PluginLists): string[] {
	return [...plugins, ...sandboxed]
		.flatMap(({ entrypoint, componentsEntry = "" }) => [entrypoint, componentsEntry])
		.flatMap((entry) => /^(?:@[^/]+\/)?[\w-][\w.-]*(?=\/|$)/.exec(entry)?.[0] ?? []);
}

/** Hands the plugins of the config to the code that runs them, in modules below `virtual:emdash/plugins`. */
export function pluginModules(lists: PluginLists, root: string): ViteConfig {
	const modules = new Map<string, () => string | Promise<string>>([
		[PREFIX, () => serverModule(lists, root)],
		[`${PREFIX}/components`, () => componentsModule(lists, root)],
	]);
	return {
		resolve: { noExternal: [...new Set(packagesOf(lists))] },
		plugins: [
			{
				name: "emdash:plugins",
				resolveId: {
					filter: { id: /^virtual:emdash\/plugins/ },
					handler: (id) => (modules.has(id) ? `\0${id}` : undefined),
				},
				load: {
					filter: { id: /virtual:emdash\/plugins/ },
					handler: (id) => modules.get(id.slice(1))?.(),
				},
			},
		],
	};
}
