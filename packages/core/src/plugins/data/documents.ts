import { sql } from "kysely";

import type { Batch } from "../../database/batch.js";
import { planInsert } from "../../database/insert-rows.js";
import { toJsonDocument } from "../../database/json-document.js";
import { newId } from "../../database/new-id.js";
import type { Store } from "../../database/store.js";
import type { PluginKeyRow } from "../../database/tables/plugins.js";
import { EmDashError } from "../../errors.js";
import { type Collection, indexName, isIn, keysOf } from "./collection.js";
import { bytesOfRow, planUsage } from "./usage.js";

const DOCUMENTS = "_emdash_plugin_documents";
const KEYS = "_emdash_plugin_keys";
const REINDEXED_AT_ONCE = 50;

export interface Document {
	id: string;
	data: unknown;
}

export async function readDocuments(
	store: Store,
	collection: Collection,
	ids: readonly string[],
): Promise<Document[]> {
	await store.dependOn([collection.topic]);
	const rows = await store.db
		.selectFrom(DOCUMENTS)
		.select(["id", "data"])
		.where(isIn(collection))
		.where(store.dialect.flavour.isAnyOf(sql.id("id"), ids))
		.execute();
	const byId = new Map(rows.map(({ id, data }) => [id, data]));
	return [...new Set(ids)].flatMap((id) => {
		const json = byId.get(id);
		return json === undefined ? [] : { id, data: JSON.parse(json) };
	});
}

async function positionsOf(
	batch: Batch,
	collection: Collection,
	ids: readonly string[],
): Promise<Map<string, string>> {
	const rows = await batch.db
		.selectFrom(DOCUMENTS)
		.select(["id", "position"])
		.where(isIn(collection))
		.where(batch.dialect.flavour.isAnyOf(sql.id("id"), ids))
		.execute();
	return new Map(rows.map(({ id, position }) => [id, position]));
}

/** Removes documents with their keys, and counts what takes their place. */
async function planRemoval(
	batch: Batch,
	collection: Collection,
	positions: readonly string[],
	added: number,
): Promise<void> {
	const replaced = batch.dialect.flavour.isAnyOf(sql.id("position"), positions);
	await planUsage(batch, collection.plugin, { added, table: DOCUMENTS, replaced });
	batch.guard(
		sql`(select count(*) from ${sql.id(DOCUMENTS)} where ${replaced}) = ${sql.lit(positions.length)}`,
	);
	batch.add(batch.db.deleteFrom(DOCUMENTS).where(replaced));
	batch.touch(collection.topic);
}

async function checkUnique(
	batch: Batch,
	collection: Collection,
	keys: readonly PluginKeyRow[],
	replaced: readonly string[],
): Promise<void> {
	const { flavour } = batch.dialect;
	const unique = keys.filter((key) => key.is_unique);
	for (const [name, rows] of Map.groupBy(unique, (key) => key.index_name)) {
		const wanted = rows.map((row) => row.sort_key);
		const holder = await batch.db
			.selectFrom(KEYS)
			.select("position")
			.where("index_name", "=", name)
			.where(flavour.isAnyOf(sql.id("sort_key"), wanted))
			.where(sql<boolean>`not (${flavour.isAnyOf(sql.id("position"), replaced)})`)
			.executeTakeFirst();
		if (!holder && new Set(wanted).size === wanted.length) continue;
		const fields = name.slice(indexName(collection, "").length);
		const message = `Another document of "${collection.name}" has the same ${fields}, which must be unique.`;
		throw new EmDashError(message, "CONFLICT");
	}
}

/** Gives the documents that were put under other indexes the keys of the present ones. */
export async function reindex(store: Store, collection: Collection): Promise<void> {
	const { signature } = collection;
	const outdated = (
		comparison: "<" | ">",
	): Promise<{ position: string; indexed_by: string; data: string }[]> =>
		store.db
			.selectFrom(DOCUMENTS)
			.select(["position", "indexed_by", "data"])
			.where(isIn(collection))
			// Two ranges, since an index cannot serve "is not".
			.where("indexed_by", comparison, signature)
			.limit(REINDEXED_AT_ONCE)
			.execute();
	const step = async (batch: Batch): Promise<boolean> => {
		const rows = [...(await outdated("<")), ...(await outdated(">"))];
		for (const { position, indexed_by, data } of rows) {
			batch.guardRow(DOCUMENTS, { position, indexed_by, data });
			batch.add(batch.db.deleteFrom(KEYS).where("position", "=", position));
			// Of documents that are alike under a new unique index, none is dropped, and the first holds the key.
			planInsert(batch, KEYS, await keysOf(collection, position, JSON.parse(data)), (conflict) =>
				conflict.doNothing(),
			);
			batch.add(
				batch.db
					.updateTable(DOCUMENTS)
					.set({ indexed_by: signature })
					.where("position", "=", position),
			);
		}
		return rows.length > 0;
	};
	await store.cached(`reindexed ${collection.topic}`, [collection.topic], async () => {
		while (await store.write(step));
		return true;
	});
}

/** All or none. Of two with one id, the later is kept. */
export async function putDocuments(
	store: Store,
	collection: Collection,
	given: readonly Document[],
): Promise<void> {
	const documents = new Map(given.map(({ id, data }) => [id, data]));
	if (documents.size === 0) return;
	if (collection.uniqueIndexes.length > 0) await reindex(store, collection);
	await store.write(async (batch) => {
		const positions = await positionsOf(batch, collection, [...documents.keys()]);
		const place = { plugin_id: collection.plugin.manifest.id, collection: collection.name };
		const planned = await Promise.all(
			Array.from(documents, async ([id, value]) => {
				const data = toJsonDocument(value, `The document ${JSON.stringify(id)}`);
				const position = positions.get(id) ?? newId();
				const keys = await keysOf(collection, position, value);
				const bytes = keys.reduce(
					(sum, key) => sum + bytesOfRow(key.sort_key),
					bytesOfRow(id, data),
				);
				return {
					keys,
					row: { ...place, position, id, data, bytes, indexed_by: collection.signature },
				};
			}),
		);
		const rows = planned.map(({ row }) => row);
		const keys = planned.flatMap((each) => each.keys);
		const replaced = [...positions.values()];
		await checkUnique(batch, collection, keys, replaced);
		await planRemoval(
			batch,
			collection,
			replaced,
			rows.reduce((sum, { bytes }) => sum + bytes, 0),
		);
		planInsert(batch, DOCUMENTS, rows);
		planInsert(batch, KEYS, keys);
	});
}

/** Returns how many there were. */
export function deleteDocuments(
	store: Store,
	collection: Collection,
	ids: readonly string[],
): Promise<number> {
	return store.write(async (batch) => {
		const positions = [...(await positionsOf(batch, collection, ids)).values()];
		if (positions.length > 0) await planRemoval(batch, collection, positions, 0);
		return positions.length;
	});
}
