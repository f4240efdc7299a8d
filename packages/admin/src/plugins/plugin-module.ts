import { isRecord, ownValue } from "@emdash-cms/contracts";
import { type ComponentType, lazy, use } from "react";

import { useAdmin } from "../admin-context.js";
import type { PluginModule, PluginModules } from "../config.js";

const loading = new Map<string, Promise<PluginModule>>();

/** A plugin of the second shape lists its pages in its default export, each with a function that imports it. */
function withListedPages(module: PluginModule): PluginModule {
	const listed: unknown = Object(Object(Reflect.get(module, "default")).admin).pages;
	if (module.pages || !Array.isArray(listed)) return module;
	const pages = listed.map(({ path, component }) => [path, lazy(component)]);
	return { ...module, pages: Object.fromEntries(pages) };
}

/** The same promise each time, as `use` needs. A browser does not fetch a failed module twice either. */
export function loadPluginModule(
	modules: PluginModules | undefined,
	id: string,
): Promise<PluginModule> {
	const load = modules && Object.hasOwn(modules, id) ? modules[id] : undefined;
	const promise = loading.get(id) ?? load?.().then(withListedPages) ?? Promise.resolve({});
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
