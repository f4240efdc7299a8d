import { sql } from "kysely";

import type { FullText } from "./full-text.js";

// Vectors and queries are written as literals. to_tsvector would split by the server's locale.
export const postgresFullText: FullText = {
	createTable: (name, columns) => [
		sql`create table ${sql.id(name)} (${columns}, tokens tsvector not null)`,
		// Each probe reads all of the pending list, which by default grows to 4 MB.
		sql`create index ${sql.id(`${name}_tokens`)} on ${sql.id(name)} using gin (tokens) with (gin_pending_list_limit = 256)`,
	],

	insert(name, rows) {
		if (rows.length === 0) return [];
		const table = sql.id(name);
		const stored = rows.map((row) => ({
			...row,
			tokens: row.tokens.map((token, index) => `'${token}':${index + 1}`).join(" "),
		}));
		return [
			sql`insert into ${table} select * from json_populate_recordset(null::${table}, ${JSON.stringify(stored)})`,
		];
	},

	matches(name, probes) {
		const queries = probes.map(
			({ tokens, isPrefix }) =>
				tokens.map((token) => `'${token}'`).join(" <-> ") + (isPrefix ? ":*" : ""),
		);
		// The offset keeps the planner from trying every probe on every row of a collection.
		return sql`
			select probe.term, probe.worth, found.*
			from unnest(
				cast(${queries} as tsquery[]),
				cast(${probes.map(({ term }) => term)} as integer[]),
				cast(${probes.map(({ worth }) => worth)} as integer[])
			) as probe (query, term, worth)
			cross join lateral (select * from ${sql.id(name)} where tokens @@ probe.query offset 0) as found`;
	},
};
