import { type Kysely, sql } from "kysely";

import type { Flavour } from "../dialects/dialect.js";
import { key, required } from "./columns.js";

export async function up(db: Kysely<unknown>, flavour: Flavour): Promise<void> {
	const text = flavour.columnType("TEXT");
	const integer = flavour.columnType("INTEGER");
	await db.schema
		.createTable("_emdash_plugins")
		.addColumn("id", text, key)
		.addColumn("status", text, required)
		.addColumn("manifest", text)
		.addColumn("code", text)
		.addColumn("checksum", text)
		.addColumn("stored_bytes", integer, (column) => column.notNull().defaultTo(0))
		.addColumn("installed_at", text, required)
		.addColumn("changed_at", text, required)
		.execute();
	await db.schema
		.createTable("_emdash_plugin_values")
		.addColumn("plugin_id", text, required)
		.addColumn("name", text, required)
		.addColumn("value", text, required)
		.addColumn("is_sealed", integer, required)
		.addColumn("bytes", integer, required)
		.addPrimaryKeyConstraint("_emdash_plugin_values_key", ["plugin_id", "name"])
		.execute();
	await db.schema
		.createTable("_emdash_plugin_documents")
		.addColumn("position", text, key)
		.addColumn("plugin_id", text, required)
		.addColumn("collection", text, required)
		.addColumn("id", text, required)
		.addColumn("indexed_by", text, required)
		.addColumn("bytes", integer, required)
		.addColumn("data", text, required)
		.addUniqueConstraint("_emdash_plugin_documents_id", ["plugin_id", "collection", "id"])
		.execute();
	await db.schema
		.createIndex("_emdash_plugin_documents_order")
		.on("_emdash_plugin_documents")
		.columns(["plugin_id", "collection", "indexed_by", "position"])
		.execute();
	await db.schema
		.createTable("_emdash_plugin_keys")
		.addColumn("position", text, (column) =>
			column.notNull().references("_emdash_plugin_documents.position").onDelete("cascade"),
		)
		.addColumn("index_name", text, required)
		.addColumn("sort_key", text, required)
		.addColumn("is_unique", integer, required)
		.addPrimaryKeyConstraint("_emdash_plugin_keys_key", ["position", "index_name"])
		.execute();
	await db.schema
		.createIndex("_emdash_plugin_keys_order")
		.on("_emdash_plugin_keys")
		.columns(["index_name", "sort_key", "position"])
		.execute();
	await db.schema
		.createIndex("_emdash_plugin_keys_unique")
		.on("_emdash_plugin_keys")
		.unique()
		.columns(["index_name", "sort_key"])
		.where(sql<boolean>`is_unique = 1`)
		.execute();
	await db.schema
		.createTable("_emdash_plugin_tasks")
		.addColumn("plugin_id", text, required)
		.addColumn("name", text, required)
		.addColumn("schedule", text, required)
		.addColumn("data", text)
		.addColumn("due_at", text, required)
		.addColumn("try_at", text, required)
		.addColumn("tries", integer, required)
		.addColumn("last_run_at", text)
		.addColumn("token", text, required)
		.addPrimaryKeyConstraint("_emdash_plugin_tasks_key", ["plugin_id", "name"])
		.execute();
	await db.schema
		.createTable("_emdash_plugin_errors")
		.addColumn("plugin_id", text, required)
		.addColumn("id", text, required)
		.addColumn("during", text, required)
		.addColumn("message", text, required)
		.addColumn("at", text, required)
		.addPrimaryKeyConstraint("_emdash_plugin_errors_key", ["plugin_id", "id"])
		.execute();
	await db.schema.alterTable("_emdash_comments").addColumn("moderation_metadata", text).execute();
}
