import type { PluginInfo } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import { EmDashDatabaseError, EmDashError, messageOf } from "../errors.js";
import type { PluginSite } from "./plugin.js";
import type { Registered } from "./registry.js";
import { runHook } from "./run.js";

type Status = PluginInfo["status"];

/** Moves a plugin on from the state that it was seen in. Of several that try at once, one succeeds. */
function move(store: Store, seen: Registered, status: Status): Promise<Registered | undefined> {
	const { id } = seen.plugin.manifest;
	return store.write(async (batch) => {
		const { db, now } = batch;
		const row = await db
			.selectFrom("_emdash_plugins")
			.select(["status", "changed_at"])
			.where("id", "=", id)
			.executeTakeFirst();
		if (row?.changed_at !== seen.since || (row && row.status !== seen.status)) return undefined;
		const state = { status, changed_at: now };
		if (row) {
			batch.guardRow("_emdash_plugins", { id, ...row });
			batch.add(db.updateTable("_emdash_plugins").set(state).where("id", "=", id));
		} else batch.add(db.insertInto("_emdash_plugins").values({ id, installed_at: now, ...state }));
		batch.touch(Topic.plugins);
		return { ...seen, status, since: now };
	});
}

/** Gives the failure, which is on record by then. A lost database is no fault of the plugin's. */
export async function failureOf(running: Promise<unknown>): Promise<string | undefined> {
	try {
		await running;
		return undefined;
	} catch (error) {
		if (error instanceof EmDashDatabaseError) throw error;
		return messageOf(error);
	}
}

/** Its other hooks and its routes wait until it is ready for them. */
async function activate(site: PluginSite, seen: Registered): Promise<string | undefined> {
	const failure = await failureOf(runHook(site, seen.plugin, "plugin:activate", {}));
	await move(site.store, seen, failure === undefined ? "active" : "inactive");
	return failure;
}

/** Runs `plugin:install` and `plugin:activate`, unless another process is doing so. Gives any failure. */
export async function installPlugin(
	site: PluginSite,
	seen: Registered,
): Promise<string | undefined> {
	const claimed = await move(site.store, seen, "installing");
	if (!claimed) return undefined;
	const failure = await failureOf(runHook(site, seen.plugin, "plugin:install", {}));
	if (failure === undefined) return activate(site, claimed);
	await move(site.store, claimed, "failed");
	return failure;
}

export async function enablePlugin(site: PluginSite, seen: Registered): Promise<void> {
	if (seen.status === "active" || seen.status === "installing") return;
	const failure = await (seen.status === "failed" ? installPlugin : activate)(site, seen);
	if (failure === undefined) return;
	const message = `The plugin "${seen.plugin.manifest.name}" could not start, and stays off. ${failure}`;
	throw new EmDashError(message, "PLUGIN_REFUSED");
}

/** A plugin cannot keep itself on, so its hook runs afterwards. */
export async function disablePlugin(site: PluginSite, seen: Registered): Promise<void> {
	if (seen.status === "installing") {
		throw new EmDashError("The plugin is still being installed. Try again.", "INVALID_STATE");
	}
	if (seen.status !== "active" || !(await move(site.store, seen, "inactive"))) return;
	await failureOf(runHook(site, seen.plugin, "plugin:deactivate", {}));
}
