import { sql } from "kysely";

import type { FullText } from "./full-text.js";

/** D1 binds values of up to 2 MB. */
const MAX_LIST_BYTES = 1_500_000;

const utf8 = new TextEncoder();

/** The items in as few JSON lists as will do. */
function jsonLists(items: readonly object[]): string[] {
	const lists: string[][] = [];
	let room = 0;
	for (const item of items) {
		const json = JSON.stringify(item);
		const bytes = utf8.encode(json).length + 1;
		if (bytes > room) {
			lists.push([]);
			room = MAX_LIST_BYTES;
		}
		lists.at(-1)?.push(json);
		room -= bytes;
	}
	return lists.map((list) => `[${list.join()}]`);
}

export const sqliteFullText: FullText = {
	createTable(name, columns) {
		const [table, index] = [sql.id(name), sql.id(`${name}_fts`)];
		return [
			// VACUUM may renumber rows whose rowid is not a declared column.
			sql`create table ${table} (id integer primary key, ${columns}, tokens text)`,
			sql`create virtual table ${index} using fts5(tokens, tokenize = 'ascii', content = '', contentless_delete = 1)`,
			// The tokens only pass through the table, whose rows stay small and so quick to look up.
			sql`create trigger ${sql.id(`${name}_added`)} after insert on ${table} begin
				insert into ${index} (rowid, tokens) values (new.id, new.tokens);
				update ${table} set tokens = null where id = new.id;
			end`,
			sql`create trigger ${sql.id(`${name}_removed`)} after delete on ${table} begin
				delete from ${index} where rowid = old.id;
			end`,
		];
	},

	// FTS5 writes a segment for each statement and must merge them later, so the rows go as one value.
	insert(name, rows) {
		const columns = Object.keys(rows[0] ?? {});
		const names = sql.join(columns.map((column) => sql.id(column)));
		const values = sql.join(columns.map((column) => sql`value ->> ${sql.lit(column)}`));
		return jsonLists(rows.map((row) => ({ ...row, tokens: row.tokens.join(" ") }))).map(
			(list) =>
				sql`insert into ${sql.id(name)} (${names}) select ${values} from json_each(${list})`,
		);
	},

	matches(name, probes) {
		const [table, index] = [sql.id(name), sql.id(`${name}_fts`)];
		const rows = probes.map(({ tokens, isPrefix, term, worth }) => [
			`"${tokens.join(" ")}"${isPrefix ? "*" : ""}`,
			term,
			worth,
		]);
		// A cross join fixes the order of the loops.
		return sql`
			with probe as materialized (
				select value ->> 0 as query, value ->> 1 as term, value ->> 2 as worth
				from json_each(${JSON.stringify(rows)})
			)
			select probe.term, probe.worth, ${table}.*
			from probe cross join ${index} cross join ${table}
			where ${index} match probe.query and ${table}.id = ${index}.rowid`;
	},
};
