import { Topic } from "../../cache/topics.js";
import type { Store } from "../../database/store.js";
import type { PluginTaskRow } from "../../database/tables/plugins.js";

export type DueTask = Pick<PluginTaskRow, "plugin_id" | "name" | "try_at" | "token">;

/** A cached read, so the clock may ask every second. */
export async function dueTasks(store: Store): Promise<DueTask[]> {
	const tasks = await store.cached("plugin tasks", [Topic.pluginTasks], () =>
		store.db
			.selectFrom("_emdash_plugin_tasks")
			.select(["plugin_id", "name", "try_at", "token"])
			.orderBy("try_at")
			.execute(),
	);
	const now = new Date().toISOString();
	return tasks.filter((task) => task.try_at <= now);
}
