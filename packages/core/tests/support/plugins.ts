import { join } from "node:path";

import type { PluginDefinition, PluginDescriptor } from "../../src/plugins/api/definition.ts";
import { bundleForSandbox } from "../../src/plugins/bundling/sandboxed-plugin.ts";
import { createSandboxRunner } from "../../src/plugins/sandbox/runner.ts";
import type { ConfiguredPlugin } from "../../src/plugins/configured.ts";
import { definePlugin } from "../../src/plugins/define.ts";
import type { PluginSetup } from "../../src/plugins/registry.ts";

/** As in a site's config, with files for entrypoints. Only those can go into a Worker. */
export interface TestPlugins {
	plugins?: (PluginDescriptor | PluginDefinition<any>)[];
	sandboxed?: PluginDescriptor[];
}

export function pluginFile(name: string): string {
	return join(import.meta.dirname, `../fixtures/plugins/${name}.ts`);
}

function trusted(plugin: PluginDescriptor | PluginDefinition): ConfiguredPlugin {
	if ("entrypoint" in plugin) return { descriptor: plugin, load: () => import(plugin.entrypoint) };
	return {
		descriptor: { id: plugin.id, version: plugin.version, entrypoint: "" },
		load: async () => ({ createPlugin: () => definePlugin(plugin) }),
	};
}

async function isolated(descriptor: PluginDescriptor): Promise<ConfiguredPlugin> {
	const { code, handlers } = await bundleForSandbox(
		descriptor.id,
		descriptor.entrypoint,
		import.meta.dirname,
	);
	return { descriptor, handlers, loadCode: async () => code };
}

export async function loadTestPlugins({
	plugins = [],
	sandboxed = [],
}: TestPlugins): Promise<PluginSetup> {
	return {
		configured: [...plugins.map(trusted), ...(await Promise.all(sandboxed.map(isolated)))],
		loadRunner: async () => createSandboxRunner(),
	};
}
