import { sha256 } from "@emdash-cms/auth";
import { ownValue } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import { Topic } from "../../cache/topics.js";
import type { PluginKeyRow } from "../../database/tables/plugins.js";
import { refuse } from "../../errors.js";
import type { Plugin } from "../plugin.js";
import { NULL_KEY, sortKeyOf } from "./sort-keys.js";

/** One of a plugin's storage collections, as its manifest declares it. */
export interface Collection {
	plugin: Plugin;
	name: string;
	topic: string;
	/** Each has an index of its own, whichever declared indexes it is part of. */
	fields: readonly string[];
	uniqueIndexes: readonly (readonly string[])[];
	/** Changes when the indexes do. */
	signature: string;
}

export async function requireCollection(plugin: Plugin, name: string): Promise<Collection> {
	const { id, storage } = plugin.manifest;
	const declared =
		ownValue(storage, name) ?? refuse("collection", "Is not declared under storage.");
	const uniqueIndexes = declared.uniqueIndexes.map((index) => [index].flat());
	const fields = [...new Set([...declared.indexes, ...uniqueIndexes].flat())].toSorted();
	const signature = (await sha256(JSON.stringify([fields, uniqueIndexes]))).slice(0, 12);
	return { plugin, name, topic: Topic.pluginDocuments(id, name), fields, uniqueIndexes, signature };
}

/** For `_emdash_plugin_documents`. */
export function isIn({ plugin, name }: Collection): RawBuilder<boolean> {
	return sql`plugin_id = ${plugin.manifest.id} and collection = ${name}`;
}

export function indexName({ plugin, name }: Collection, field: string): string {
	return `${plugin.manifest.id} ${name} ${field}`;
}

/** A dot leads into an object, unless the document has that very key. */
function valueAt(data: unknown, field: string): unknown {
	const step = (inner: unknown, key: string): unknown =>
		typeof inner === "object" && inner !== null ? ownValue({ ...inner }, key) : undefined;
	return step(data, field) ?? field.split(".").reduce(step, data);
}

/** A document's rows in the indexes. As in SQL, one with a null in it is exempt from a unique index. */
export async function keysOf(
	collection: Collection,
	position: string,
	data: unknown,
): Promise<PluginKeyRow[]> {
	const keys = new Map<string, string>();
	for (const field of collection.fields) keys.set(field, await sortKeyOf(valueAt(data, field)));
	const rows = new Map<string, PluginKeyRow>();
	const add = (name: string, key: string, isUnique: 0 | 1): void =>
		void rows.set(name, {
			position,
			index_name: indexName(collection, name),
			sort_key: key,
			is_unique: isUnique,
		});
	for (const [field, key] of keys) add(field, key, 0);
	for (const fields of collection.uniqueIndexes) {
		const parts = fields.map((field) => keys.get(field));
		if (!parts.includes(NULL_KEY))
			add(`(${fields.join(", ")})`, await sha256(JSON.stringify(parts)), 1);
	}
	return [...rows.values()];
}
