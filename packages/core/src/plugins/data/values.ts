import { ownValue } from "@emdash-cms/contracts";
import { sql } from "kysely";

import { Topic } from "../../cache/topics.js";
import type { Batch } from "../../database/batch.js";
import { toJsonDocument } from "../../database/json-document.js";
import { seal, unseal } from "../../database/repositories/secrets.js";
import type { Store } from "../../database/store.js";
import { EmDashError } from "../../errors.js";
import type { PluginManifest } from "../manifest.js";

export const SETTING_PREFIX = "settings:";

export interface StoredValue {
	name: string;
	value: string;
	is_sealed: number;
}

function topicOf({ id }: PluginManifest): string {
	return Topic.pluginData(id, "kv");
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
	// Not LIKE, so that `%` and `_` are themselves.
	const start = sql`substr(name, 1, ${sql.lit(Array.from(name).length)})`;
	const query =
		match === "exact"
			? own.where("name", "=", name)
			: own.where("name", ">=", name).where(start, "=", name).orderBy("name");
	const key = `plugin values ${plugin.id} ${match} ${name}`;
	return store.cached(key, [topicOf(plugin)], () => query.execute());
}

/** A secret setting is encrypted, whoever sets it. */
export async function planValue(
	store: Store,
	batch: Batch,
	plugin: PluginManifest,
	name: string,
	value: unknown,
): Promise<void> {
	const json = toJsonDocument(value, "The value");
	const stored = isSecret(plugin, name)
		? { value: await seal(store, purposeOf(plugin, name), json), is_sealed: 1 }
		: { value: json, is_sealed: 0 };
	batch.add(
		batch.db
			.insertInto("_emdash_plugin_values")
			.values({ plugin_id: plugin.id, name, ...stored })
			.onConflict((conflict) => conflict.columns(["plugin_id", "name"]).doUpdateSet(stored)),
	);
	batch.touch(topicOf(plugin));
}

export function planValueRemoval(batch: Batch, plugin: PluginManifest, name: string): void {
	batch.add(
		batch.db
			.deleteFrom("_emdash_plugin_values")
			.where((where) => where.and({ plugin_id: plugin.id, name })),
	);
	batch.touch(topicOf(plugin));
}
