import type { PluginSite } from "./plugin.js";
import type { PluginRegistry, Registered } from "./registry.js";

/** After this, beyond the time that its hooks may take, the process that was installing has died. */
const ABANDONED_AFTER_MS = 10_000;

function awaitsInstall({ status, since, plugin: { manifest } }: Registered): boolean {
	if (status !== "installing") return false;
	const allowed = ["plugin:install", "plugin:activate"].reduce(
		(sum, name) => sum + (manifest.hooks[name]?.timeout ?? 0),
		ABANDONED_AFTER_MS,
	);
	return since === undefined || Date.now() - Date.parse(since) > allowed;
}

/** Installs the plugins that are new to the site. */
export async function runDuePluginWork(site: PluginSite, registry: PluginRegistry): Promise<void> {
	for (const registered of (await registry.list()).filter(awaitsInstall)) {
		await (await import("./life-cycle.js")).installPlugin(site, registered);
	}
}
