import { isRecord, ownValue } from "@emdash-cms/contracts";
import { type ComponentType, use } from "react";

import { useAdmin } from "../admin-context.js";
import type { PluginModule, PluginModules } from "../config.js";

const loading = new Map<string, Promise<PluginModule>>();

/** The same promise each time, as `use` needs. A browser does not fetch a failed module twice either. */
export function loadPluginModule(
	modules: PluginModules | undefined,
	id: string,
): Promise<PluginModule> {
	const load = modules && Object.hasOwn(modules, id) ? modules[id] : undefined;
	const promise = loading.get(id) ?? load?.() ?? Promise.resolve({});
	loading.set(id, promise);
	return promise;
}

/** `memo`, `forwardRef` and `lazy` give objects. */
export function isComponent<Props>(value: unknown): value is ComponentType<Props> {
	return typeof value === "function" || (isRecord(value) && "$$typeof" in value);
}

/** The component that a plugin exports under the first of `names` that it has. Suspends while it loads. */
export function usePluginComponent<Props>(
	id: string,
	group: "pages" | "widgets" | "fields",
	names: readonly string[],
): ComponentType<Props> | undefined {
	const components = use(loadPluginModule(useAdmin().pluginModules, id))[group];
	if (!isRecord(components)) return undefined;
	return names.map((name) => ownValue(components, name)).find(isComponent<Props>);
}
