import type { PluginInfo } from "@emdash-cms/contracts";

import { newId } from "../database/new-id.js";
import type { Store } from "../database/store.js";
import { EmDashDatabaseError, messageOf } from "../errors.js";
import { logError, withoutSecrets } from "../log.js";
import type { Plugin } from "./plugin.js";

const KEPT = 20;
const MAX_MESSAGE_LENGTH = 1000;
/** A hook that fails on every page must not turn each visit into a write. */
const REPEAT_AFTER_MS = 60_000;

const lastRecorded = new WeakMap<Plugin, { what: string; at: number }>();

function isRepeat(plugin: Plugin, what: string): boolean {
	const last = lastRecorded.get(plugin);
	if (last?.what === what && Date.now() - last.at < REPEAT_AFTER_MS) return true;
	lastRecorded.set(plugin, { what, at: Date.now() });
	return false;
}

/** Logs a plugin's failure, and keeps it for the admin. It never fails itself. */
export async function recordFailure(
	store: Store,
	plugin: Plugin,
	during: string,
	error: unknown,
): Promise<void> {
	const { id: pluginId } = plugin.manifest;
	logError(`The plugin "${pluginId}" failed in ${during}.`, error);
	const message = withoutSecrets(messageOf(error).slice(0, MAX_MESSAGE_LENGTH))
		.replaceAll("\0", "")
		.toWellFormed();
	if (error instanceof EmDashDatabaseError || isRepeat(plugin, during + message)) return;
	const written = store.write((batch) => {
		const { db, now: at } = batch;
		const row = { plugin_id: pluginId, id: newId(), during, message, at };
		const latest = db
			.selectFrom("_emdash_plugin_errors")
			.select("id")
			.where("plugin_id", "=", pluginId)
			.orderBy("id", "desc")
			.limit(KEPT);
		batch.add(db.insertInto("_emdash_plugin_errors").values(row));
		batch.add(
			db
				.deleteFrom("_emdash_plugin_errors")
				.where("plugin_id", "=", pluginId)
				.where("id", "not in", latest),
		);
	});
	await written.catch(logError);
}

export async function recentFailures({
	db,
}: Store): Promise<(id: string) => PluginInfo["recentErrors"]> {
	const rows = await db
		.selectFrom("_emdash_plugin_errors")
		.selectAll()
		.orderBy("id", "desc")
		.execute();
	return (id) =>
		rows
			.filter((row) => row.plugin_id === id)
			.map(({ at, during, message }) => ({ at, during, message }));
}
