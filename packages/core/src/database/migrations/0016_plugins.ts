import type { Kysely } from "kysely";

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
		.addColumn("installed_at", text, required)
		.addColumn("changed_at", text, required)
		.execute();
	await db.schema
		.createTable("_emdash_plugin_values")
		.addColumn("plugin_id", text, required)
		.addColumn("name", text, required)
		.addColumn("value", text, required)
		.addColumn("is_sealed", integer, required)
		.addPrimaryKeyConstraint("_emdash_plugin_values_key", ["plugin_id", "name"])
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
}
