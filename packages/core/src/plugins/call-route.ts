import { API_PATH, type Values } from "@emdash-cms/contracts";

import { currentScope } from "../cache/request-scope.js";
import { EmDashError } from "../errors.js";
import { findPluginRoute } from "./find-route.js";
import { isRouteError } from "./guest/route-error.js";
import type { PluginSite } from "./plugin.js";
import type { PluginRegistry } from "./registry.js";
import { runRoute } from "./run.js";

/** The route is told nothing of the visitor, since the page that shows its data may be cached. */
export async function callPublicRoute(
	site: PluginSite,
	registry: PluginRegistry,
	path: string,
	input: Values,
): Promise<unknown> {
	const found = await findPluginRoute(registry, path);
	if (!found?.options.public) return null;
	const { plugin, name, params } = found;
	const origin = currentScope()?.asked?.url ?? "http://localhost";
	const url = new URL(site.urls.path(`${API_PATH}/plugins${path}`), origin).href;
	const request = { url, method: "GET", headers: {} };
	const requestMeta = { ip: null, userAgent: null, referer: null, geo: null };
	try {
		const task = { kind: "route" as const, name, params, input, request, requestMeta };
		return (await runRoute(site, plugin, task, new Request(url))) ?? null;
	} catch (error) {
		if (!isRouteError(error)) throw error;
		if (error.status === 404) return null;
		throw new EmDashError(`The route ${path} refused: ${error.message}`, "VALIDATION_ERROR");
	}
}
