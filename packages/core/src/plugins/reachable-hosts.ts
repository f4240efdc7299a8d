import type { PluginManifest } from "./manifest.js";

/** Patterns, for `isAmongHosts`. */
export function reachableHosts({ capabilities, allowedHosts }: PluginManifest): string[] {
	if (capabilities.includes("network:request:unrestricted")) return ["*"];
	return capabilities.includes("network:request") ? allowedHosts : [];
}
