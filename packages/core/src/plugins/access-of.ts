import type { PluginAccess } from "@emdash-cms/contracts";

import type { PluginManifest } from "./manifest.js";

export function accessOf({ capabilities, allowedHosts, routes }: PluginManifest): PluginAccess {
	const publicRoutes = Object.keys(routes).filter((name) => routes[name]?.public);
	return { capabilities, allowedHosts, publicRoutes };
}
