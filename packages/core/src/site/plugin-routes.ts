import type { Values } from "@emdash-cms/contracts";

import { readSite } from "./current-runtime.js";

/**
 * Gives the data of a plugin's public route, as an anonymous GET with `input` would get it, without a
 * request. The page is cached for as long as what the route read stands still. It gives null if the
 * plugin is off, has no such public route, or answers 404.
 */
export function callPluginRoute<Data = unknown>(
	pluginId: string,
	route: string,
	input: Values = {},
): Promise<Data | null> {
	return readSite(async (site) => {
		const { callPublicRoute } = await import("../plugins/call-route.js");
		return (await callPublicRoute(
			site,
			site.plugins,
			`/${pluginId}/${route}`,
			input,
		)) as Data | null;
	});
}
