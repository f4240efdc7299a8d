import { decodePath } from "../urls.js";
import type { RouteOptions } from "./manifest.js";
import type { Plugin } from "./plugin.js";
import type { PluginRegistry } from "./registry.js";

export interface FoundRoute {
	plugin: Plugin;
	name: string;
	options: RouteOptions;
	params: Record<string, string>;
}

function paramsOf(name: string, segments: readonly string[]): Record<string, string> | undefined {
	const pattern = name.split("/").filter(Boolean);
	const params: [string, string][] = [];
	const fits = pattern.every((part, place) => {
		const segment = segments[place] ?? "";
		return part.startsWith(":") ? params.push([part.slice(1), segment]) : part === segment;
	});
	return fits && pattern.length === segments.length ? Object.fromEntries(params) : undefined;
}

/** `path` is the plugin's id and then the route's name. A name without `:parameters` comes first. */
export async function findPluginRoute(
	registry: PluginRegistry,
	path: string,
): Promise<FoundRoute | undefined> {
	const [first = "", ...rest] = path.split("/").filter(Boolean).map(decodePath);
	// The slash of a scoped id may be encoded or not.
	const id = first.startsWith("@") && !first.includes("/") ? `${first}/${rest.shift()}` : first;
	const { plugin, status } = (await registry.find(id)) ?? {};
	if (!plugin || status !== "active") return undefined;
	const matches = Object.entries(plugin.manifest.routes).flatMap(([name, options]) => {
		const params = paramsOf(name, rest);
		return params ? { plugin, name, options, params } : [];
	});
	return matches.find(({ params }) => Object.keys(params).length === 0) ?? matches[0];
}
