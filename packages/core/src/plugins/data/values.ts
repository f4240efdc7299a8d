import { ownValue } from "@emdash-cms/contracts";
import { sql } from "kysely";

import { Topic } from "../../cache/topics.js";
import type { Batch } from "../../database/batch.js";
import { toJsonDocument } from "../../database/json-document.js";
import { seal, unseal } from "../../database/repositories/secrets.js";
import type { Store } from "../../database/store.js";
import { startsWith } from "../../database/text-search.js";
import { EmDashError } from "../../errors.js";
import type { PluginManifest } from "../manifest.js";
import type { Plugin } from "../plugin.js";
import { bytesOfRow, planUsage } from "./usage.js";

export const SETTING_PREFIX = "settings:";

export interface StoredValue {
	name: string;
	value: string;
	is_sealed: number;
}

function topicOf({ id }: PluginManifest, name: string): string {
	return name.startsWith(SETTING_PREFIX) ? Topic.pluginSettings(id) : Topic.pluginValues(id);
}

function purposeOf({ id }: PluginManifest, name: string): string {
	return `plugin:${id}:${name}`;
}

function isSecret({ admin }: PluginManifest, name: string): boolean {
	if (!name.startsWith(SETTING_PREFIX)) return false;
	return ownValue(admin.settingsSchema, name.slice(SETTING_PREFIX.length))?.type === "secret";
}

export async function decodeValue(
	store: Store,
	plugin: PluginManifest,
	{ name, value, is_sealed: isSealed }: StoredValue,
): Promise<unknown> {
	const json = isSealed ? await unseal(store, purposeOf(plugin, name), value) : value;
	if (json !== undefined) return JSON.parse(json);
	const message = `"${name}" cannot be decrypted. Set EMDASH_ENCRYPTION_KEY as it was, or enter the secret again.`;
	throw new EmDashError(message, "NOT_CONFIGURED");
}

/** The value of this name, or all whose names start with it. */
export function findValues(
	store: Store,
	plugin: PluginManifest,
	name: string,
	match: "exact" | "prefix",
): Promise<StoredValue[]> {
	const own = store.db
		.selectFrom("_emdash_plugin_values")
		.select(["name", "value", "is_sealed"])
		.where("plugin_id", "=", plugin.id);
	const query =
		match === "exact"
			? own.where("name", "=", name)
			: own.where(startsWith(sql.id("name"), name)).orderBy("name");
	const key = `plugin values ${plugin.id} ${match} ${name}`;
	const topics = [topicOf(plugin, name)];
	if (match === "prefix" && SETTING_PREFIX.startsWith(name))
		topics.push(Topic.pluginSettings(plugin.id));
	return store.cached(key, topics, () => query.execute());
}

function planValueUsage(batch: Batch, plugin: Plugin, name: string, added: number): Promise<void> {
	return planUsage(batch, plugin, {
		added,
		table: "_emdash_plugin_values",
		replaced: sql`name = ${name}`,
	});
}

/** A secret setting is encrypted, whoever sets it. */
export async function planValue(
	store: Store,
	batch: Batch,
	plugin: Plugin,
	name: string,
	given: unknown,
): Promise<void> {
	const { manifest } = plugin;
	const json = toJsonDocument(given, "The value");
	const isSealed = isSecret(manifest, name);
	const value = isSealed ? await seal(store, purposeOf(manifest, name), json) : json;
	const stored = { value, is_sealed: Number(isSealed), bytes: bytesOfRow(name, value) };
	await planValueUsage(batch, plugin, name, stored.bytes);
	batch.add(
		batch.db
			.insertInto("_emdash_plugin_values")
			.values({ plugin_id: manifest.id, name, ...stored })
			.onConflict((conflict) => conflict.columns(["plugin_id", "name"]).doUpdateSet(stored)),
	);
	batch.touch(topicOf(manifest, name));
}

/** Says whether there is one. Of two that remove it at once, only one is told so. */
export async function planValueRemoval(
	store: Store,
	batch: Batch,
	plugin: Plugin,
	name: string,
): Promise<boolean> {
	const { manifest } = plugin;
	if ((await findValues(store, manifest, name, "exact")).length === 0) return false;
	const row = { plugin_id: manifest.id, name };
	await planValueUsage(batch, plugin, name, 0);
	batch.guardRow("_emdash_plugin_values", row);
	batch.add(batch.db.deleteFrom("_emdash_plugin_values").where((where) => where.and(row)));
	batch.touch(topicOf(manifest, name));
	return true;
}
