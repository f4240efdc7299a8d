import { sql } from "kysely";

import { Topic } from "../../cache/topics.js";
import type { Batch } from "../../database/batch.js";
import { EmDashError } from "../../errors.js";
import { planErasure } from "../data/erase.js";
import { disablePlugin, failureOf, installPlugin } from "../life-cycle.js";
import type { Registered } from "../registry.js";
import { runHook } from "../run.js";
import { type Choice, withDownload } from "./download.js";
import { accessOf } from "../access-of.js";
import type { MarketSite } from "./site.js";

function inConfig(id: string): EmDashError {
	const message = `The plugin "${id}" is in the site's config, and can be changed only there.`;
	return new EmDashError(message, "CONFLICT");
}

function installedAlready(id: string): EmDashError {
	return new EmDashError(`The plugin "${id}" is installed already.`, "CONFLICT");
}

async function requireInstalled({ plugins }: MarketSite, id: string): Promise<Registered> {
	const found = await plugins.require(id);
	if (found.plugin.source === "config") throw inConfig(id);
	if (found.status !== "installing") return found;
	throw new EmDashError("The plugin is still being installed. Try again.", "INVALID_STATE");
}

function readRow(
	{ db }: Batch,
	id: string,
): Promise<{ manifest: string | null; checksum: string | null } | undefined> {
	return db
		.selectFrom("_emdash_plugins")
		.select(["manifest", "checksum"])
		.where("id", "=", id)
		.executeTakeFirst();
}

/** Consent was judged against the version that was seen, so no other may be replaced. */
async function guardVersion(batch: Batch, { plugin }: Registered): Promise<void> {
	const { id, version } = plugin.manifest;
	const { manifest, checksum } = (await readRow(batch, id)) ?? {};
	if (!checksum || JSON.parse(manifest ?? "{}").version !== version) {
		const message = `Someone else has just updated or uninstalled "${id}". Look at it again.`;
		throw new EmDashError(message, "CONFLICT");
	}
	batch.guardRow("_emdash_plugins", { id, checksum });
	batch.touch(Topic.plugins);
}

export async function install(site: MarketSite, choice: Choice): Promise<void> {
	const { id } = choice;
	const present = await site.plugins.find(id);
	if (present) throw present.plugin.source === "config" ? inConfig(id) : installedAlready(id);
	await withDownload(site, choice, undefined, ({ columns }) =>
		site.store.write(async (batch) => {
			const { db, now } = batch;
			const row = { ...columns, status: "installing", installed_at: now, changed_at: now } as const;
			const left = await readRow(batch, id);
			if (left?.checksum) throw installedAlready(id);
			batch.touch(Topic.plugins);
			if (!left) return batch.add(db.insertInto("_emdash_plugins").values({ id, ...row }));
			batch.guardRow("_emdash_plugins", { id });
			batch.guard(sql`(select checksum from _emdash_plugins where id = ${id}) is null`);
			// One that was taken out of the config has left its tasks and errors too.
			planErasure(batch, id, { keepsData: true });
			batch.add(db.updateTable("_emdash_plugins").set(row).where("id", "=", id));
		}),
	);
	const stored = await site.plugins.require(id);
	const failure = await installPlugin(site, stored);
	if (failure === undefined) return;
	const message = `The plugin "${stored.plugin.manifest.name}" is installed, but could not start and stays off. ${failure}`;
	throw new EmDashError(message, "PLUGIN_REFUSED");
}

/** The old version serves until the new one has loaded, and has got through its `plugin:activate`. */
export async function update(site: MarketSite, choice: Choice): Promise<void> {
	const seen = await requireInstalled(site, choice.id);
	const { manifest: old } = seen.plugin;
	await withDownload(site, choice, accessOf(old), async ({ plugin, columns }) => {
		const { id, name, version } = plugin.manifest;
		if (version === old.version) {
			throw new EmDashError(`${name} ${version} is installed already.`, "CONFLICT");
		}
		const failure =
			seen.status === "active"
				? await failureOf(runHook(site, plugin, "plugin:activate", {}))
				: undefined;
		if (failure !== undefined) {
			const message = `${name} ${version} could not start, so ${old.version} stays. ${failure}`;
			throw new EmDashError(message, "PLUGIN_REFUSED");
		}
		await site.store.write(async (batch) => {
			await guardVersion(batch, seen);
			batch.add(batch.db.updateTable("_emdash_plugins").set(columns).where("id", "=", id));
		});
	});
}

/** A plugin cannot keep itself installed, so its hooks may fail. */
export async function uninstall(site: MarketSite, id: string, deleteData: boolean): Promise<void> {
	const seen = await requireInstalled(site, id);
	await disablePlugin(site, seen);
	await failureOf(runHook(site, seen.plugin, "plugin:uninstall", { deleteData }));
	await site.store.write(async (batch) => {
		const { db, now } = batch;
		await guardVersion(batch, seen);
		planErasure(batch, id, { keepsData: !deleteData });
		// The row stays for as long as it counts data. Its status lets a later plugin start afresh.
		const emptied = { manifest: null, code: null, checksum: null, status: "installing" } as const;
		batch.add(
			db
				.updateTable("_emdash_plugins")
				.set({ ...emptied, changed_at: now })
				.where("id", "=", id),
		);
		batch.add(db.deleteFrom("_emdash_plugins").where("id", "=", id).where("stored_bytes", "=", 0));
	});
}
