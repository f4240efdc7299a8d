import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely";

import { messageOf } from "../../errors.js";
import type { Flavour } from "./dialect.js";
import { sqliteFullText } from "./sqlite-full-text.js";

export const sqliteFlavour: Flavour = {
	createAdapter: () => new SqliteAdapter(),
	createQueryCompiler: () => new SqliteQueryCompiler(),
	createIntrospector: (db) => new SqliteIntrospector(db),

	columnType: (type) => sql.raw(type),
	indexColumn: (column) => sql.id(column),
	uniqueKey: (value) => value,
	// There is one writer at a time, so a batch already has every row to itself.
	lockRows: () => sql``,
	tableNames: sql`select name from sqlite_master where type = 'table'`,

	isAnyOf: (value, candidates) =>
		sql`${value} in (select value from json_each(${JSON.stringify(candidates)}))`,
	listHasAnyOf: (jsonList, candidates) =>
		sql`exists (select 1 from json_each(${jsonList}) as member where ${sqliteFlavour.isAnyOf(sql`member.value`, candidates)})`,
	// D1 refuses a LIKE pattern of more than 50 bytes.
	contains: (text, part) => sql`instr(${text}, ${part}) > 0`,

	fullText: sqliteFullText,
};

class RemoteAdapter extends SqliteAdapter {
	override get supportsMultipleConnections(): boolean {
		return true;
	}
}

/** A server takes queries side by side, and on Workers no request may wait on another's lock. */
export const remoteSqliteFlavour: Flavour = {
	...sqliteFlavour,
	createAdapter: () => new RemoteAdapter(),
};

export function isSqliteRace(error: unknown): boolean {
	return /UNIQUE constraint failed|constraint failed: _emdash_guard/.test(messageOf(error));
}
