import { inBackgroundAfter } from "../background.js";
import type { PluginSite } from "./plugin.js";
import type { PluginRegistry, Registered } from "./registry.js";
import { dueTasks } from "./tasks/due.js";

/** After this, beyond the time that its hooks may take, the process that was installing has died. */
const ABANDONED_AFTER_MS = 10_000;
/** A slow task goes on by itself after this, so that it holds up no scheduled entry. */
const TASK_PATIENCE_MS = 250;
const TASKS_AT_ONCE = 10;

function awaitsInstall({ status, since, plugin: { manifest } }: Registered): boolean {
	if (status !== "installing") return false;
	const allowed = ["plugin:install", "plugin:activate"].reduce(
		(sum, name) => sum + (manifest.hooks[name]?.timeout ?? 0),
		ABANDONED_AFTER_MS,
	);
	return since === undefined || Date.now() - Date.parse(since) > allowed;
}

/** Installs the plugins that are new to the site, and runs the tasks of those that are switched on. */
export async function runDuePluginWork(site: PluginSite, registry: PluginRegistry): Promise<void> {
	for (const registered of (await registry.list()).filter(awaitsInstall)) {
		await (await import("./life-cycle.js")).installPlugin(site, registered);
	}
	const active = (await registry.list()).filter(({ status }) => status === "active");
	const due = active.length > 0 ? await dueTasks(site.store) : [];
	if (due.length === 0) return;
	const { runTask } = await import("./tasks/run-task.js");
	const runs = active.flatMap(({ plugin }) =>
		due
			.filter((task) => task.plugin_id === plugin.manifest.id)
			.slice(0, TASKS_AT_ONCE)
			.map((task) => inBackgroundAfter(TASK_PATIENCE_MS, () => runTask(site, plugin, task))),
	);
	await Promise.all(runs);
}
