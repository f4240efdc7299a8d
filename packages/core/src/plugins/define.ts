import { messageOf } from "../errors.js";
import type { PluginDefinition } from "./api/definition.js";
import { describeHandlers, type Handlers } from "./guest/handlers.js";
import { invalidPlugin, type PluginManifest, readManifest } from "./manifest.js";

type Filled = "capabilities" | "allowedHosts" | "storage" | "hooks" | "routes" | "admin";

export type ResolvedPlugin<Collection extends string = string> = PluginDefinition<Collection> &
	Required<Pick<PluginDefinition<Collection>, Filled>>;

/** Joins what is declared of a plugin with what its code holds. */
export function manifestOf(declared: { id?: unknown }, handlers: Handlers): PluginManifest {
	let described: Record<string, unknown>;
	try {
		described = describeHandlers(handlers);
	} catch (error) {
		throw invalidPlugin(declared.id, messageOf(error));
	}
	return readManifest({ ...declared, ...described });
}

/** Checks a native plugin, and fills in its defaults. An error names the plugin and the key. */
export function definePlugin<Collection extends string = string, Inputs = Record<string, unknown>>(
	definition: PluginDefinition<Collection, Inputs>,
): ResolvedPlugin<Collection>;
export function definePlugin(definition: PluginDefinition): ResolvedPlugin {
	const manifest = manifestOf(definition, definition);
	const hooks = Object.entries(definition.hooks ?? {}).flatMap(([name, hook]) => {
		if (!hook) return [];
		const handler = typeof hook === "function" ? hook : hook.handler;
		return [[name, { ...manifest.hooks[name], handler }]];
	});
	return {
		...definition,
		capabilities: manifest.capabilities,
		allowedHosts: manifest.allowedHosts,
		storage: definition.storage ?? Object.create(null),
		hooks: Object.fromEntries(hooks),
		routes: definition.routes ?? {},
		admin: definition.admin ?? {},
	};
}
