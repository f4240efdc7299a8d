import { join } from "node:path";

import type { PluginDefinition, PluginDescriptor } from "../../src/plugins/api/definition.ts";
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

export async function loadTestPlugins({
	plugins = [],
	sandboxed = [],
}: TestPlugins): Promise<PluginSetup> {
	return {
		configured: [...plugins, ...sandboxed].map(trusted),
		loadRunner: () => Promise.reject(new Error("There is no sandbox.")),
	};
}
