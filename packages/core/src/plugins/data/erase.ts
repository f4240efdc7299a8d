import { Topic } from "../../cache/topics.js";
import type { Batch } from "../../database/batch.js";

/** Removes a plugin's tasks and errors, and unless it keeps them, its values and documents. */
export function planErasure(
	batch: Batch,
	pluginId: string,
	{ keepsData }: { keepsData: boolean },
): void {
	const data = keepsData ? [] : (["_emdash_plugin_values", "_emdash_plugin_documents"] as const);
	for (const table of ["_emdash_plugin_tasks", "_emdash_plugin_errors", ...data] as const) {
		batch.add(batch.db.deleteFrom(table).where("plugin_id", "=", pluginId));
	}
	batch.touch(Topic.pluginTasks);
	if (keepsData) return;
	batch.add(
		batch.db.updateTable("_emdash_plugins").set({ stored_bytes: 0 }).where("id", "=", pluginId),
	);
	// No list says which collections it has had, and so which topics.
	batch.touch(Topic.everything);
}
