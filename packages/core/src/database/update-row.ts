import { sql } from "kysely";

import type { Batch } from "./batch.js";
import type { Database } from "./types.js";

/**
 * Stores a row over the one with its key. The key is not set: even to the value that it has, that
 * makes SQLite read every row that refers to it.
 */
export function planUpdate<Table extends keyof Database>(
	batch: Batch,
	table: Table,
	key: keyof Database[Table] & string,
	row: Partial<Database[Table]>,
): void {
	const { [key]: id, ...columns } = row;
	const changes = Object.entries(columns).map(([name, value]) => sql`${sql.id(name)} = ${value}`);
	batch.add(sql`update ${sql.id(table)} set ${sql.join(changes)} where ${sql.id(key)} = ${id}`);
}
