import { join } from "node:path";
import { fileURLToPath } from "node:url";

import type { AstroUserConfig } from "astro";

import { packageFile } from "../../files/package-files.js";
import type { BundledCode } from "../../plugins/bundling/sandboxed-plugin.js";
import type { PluginDescriptor } from "../../plugins/api/definition.js";
import type { PluginLists } from "./plugin-descriptors.js";

type ViteConfig = NonNullable<AstroUserConfig["vite"]>;
type PluginOptions = PluginLists & { sandbox: boolean; sandboxRunner?: string };
type Bundles = Map<PluginDescriptor, BundledCode>;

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

function isolated(descriptor: PluginDescriptor, { handlers }: BundledCode): string {
	const loadCode = `async () => (await import(${JSON.stringify(codeModuleOf(descriptor))})).default`;
	return `{ descriptor: ${JSON.stringify(descriptor)}, handlers: ${JSON.stringify(handlers)}, loadCode: ${loadCode} }`;
}

function codeModuleOf({ id }: PluginDescriptor): string {
	return `${PREFIX}/code/${id}`;
}

/** Astro puts the values of the site's environment wherever it finds these words. */
function codeModule({ code }: BundledCode): string {
	return `export default ${JSON.stringify(code).replaceAll("import.meta", "import\\u002emeta")};`;
}

/** Those without a bundle run in the process. `runner` is the module of the sandbox. */
export function serverModule(
	{ plugins, sandboxed }: PluginLists,
	root: string,
	runner: string,
	bundles?: Bundles,
): string {
	const configured = [...plugins, ...sandboxed].map((descriptor) => {
		const bundle = bundles?.get(descriptor);
		return bundle ? isolated(descriptor, bundle) : trusted(descriptor, root);
	});
	return `export const configured = [${configured.join(", ")}];
let runner;
export async function loadRunner() {
	const { createSandboxRunner } = await import(${JSON.stringify(runner)});
	if (!createSandboxRunner) throw new Error("The sandboxRunner must export createSandboxRunner().");
	return (runner ??= createSandboxRunner());
}`;
}

async function bundleSandboxed(
	{ sandbox, sandboxed }: PluginOptions,
	root: string,
	watch: (path: string) => void,
): Promise<Bundles> {
	const bundles: Bundles = new Map();
	for (const descriptor of sandbox ? sandboxed : []) {
		const { bundleForSandbox } = await import("../../plugins/bundling/sandboxed-plugin.js");
		const entry = specifierOf(descriptor.entrypoint, root);
		bundles.set(descriptor, await bundleForSandbox(descriptor.id, entry, root, watch));
	}
	return bundles;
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
export async function pluginModules(
	lists: PluginOptions,
	root: string,
	watch: (path: string) => void,
): Promise<ViteConfig> {
	const bundles = await bundleSandboxed(lists, root, watch);
	const runner = specifierOf(lists.sandboxRunner ?? packageFile("dist/sandbox-runner.js"), root);
	const modules = new Map<string, () => string | Promise<string>>([
		[PREFIX, () => serverModule(lists, root, runner, bundles)],
		[`${PREFIX}/components`, () => componentsModule(lists, root)],
	]);
	for (const [descriptor, bundle] of bundles) {
		modules.set(codeModuleOf(descriptor), () => codeModule(bundle));
	}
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
