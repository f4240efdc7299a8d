import { type ColumnType, isRecord } from "@emdash-cms/contracts";
import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from "kysely";
import type * as Pg from "pg";

import type { PostgresOptions } from "../descriptor.js";
import type { Dialect, Flavour, Result, Session, Statement } from "./dialect.js";
import { loadNodeDriver } from "./node-driver.js";
import { postgresFullText } from "./postgres-full-text.js";

const COLUMN_TYPES: Readonly<Record<ColumnType, string>> = {
	TEXT: 'text collate "C"',
	REAL: "double precision",
	INTEGER: "bigint",
	// Unlike jsonb, json keeps the order of keys and takes every string that JSON can hold.
	JSON: "json",
};

const CONNECT_TIMEOUT_MS = 10_000;

// unique_violation, serialization_failure, deadlock_detected
const RACE_CODES: ReadonlySet<unknown> = new Set(["23505", "40001", "40P01"]);

const postgresFlavour: Flavour = {
	createAdapter: () => new PostgresAdapter(),
	createQueryCompiler: () => new PostgresQueryCompiler(),
	createIntrospector: (db) => new PostgresIntrospector(db),

	columnType: (type) => sql.raw(COLUMN_TYPES[type]),
	indexColumn: (column) => sql`${sql.id(column)} nulls first`,
	// An index entry cannot be longer than about 2.7 KB, and json has no equality.
	uniqueKey: (value, type) =>
		type === "TEXT" || type === "JSON" ? sql`md5(cast(${value} as text))` : value,
	lockRows: (mode) => sql.raw(`for ${mode}`),
	tableNames: sql`select tablename as name from pg_tables where schemaname = current_schema()`,

	isAnyOf: (value, candidates) => sql`${value} = any(${candidates})`,
	listHasAnyOf: (jsonList, candidates) =>
		sql`exists (select 1 from json_array_elements_text(${jsonList}) as member where member = any(${candidates}))`,
	contains: (text, part) => sql`strpos(${text}, ${part}) > 0`,

	fullText: postgresFullText,
};

function openPool({ pool: size, ...connection }: PostgresOptions): Pg.Pool {
	const { Pool, TypeOverrides, types } = loadNodeDriver("pg") as typeof Pg;
	// Rows must look the same as SQLite's.
	const parsers = new TypeOverrides();
	parsers.setTypeParser(types.builtins.INT8, Number);
	parsers.setTypeParser(types.builtins.JSON, String);
	const pool = new Pool({
		...connection,
		...size,
		types: parsers,
		connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
		allowExitOnIdle: true,
	});
	// A lost connection also fails its query. Without listeners it would end the process as well.
	pool.on("error", () => {});
	pool.on("connect", (client) => client.on("error", () => {}));
	return pool;
}

async function run(client: Pg.Pool | Pg.PoolClient, statement: Statement): Promise<Result> {
	const { rows, rowCount } = await client.query(statement.sql, [...statement.parameters]);
	return { rows, changes: rowCount ?? 0 };
}

export function postgresDialect(options: PostgresOptions): Dialect {
	let opened: Pg.Pool | undefined;
	const pool = (): Pg.Pool => (opened ??= openPool(options));

	return {
		flavour: postgresFlavour,
		maxColumns: 1600,
		query: async (statement) => run(pool(), statement),
		async batch(statements) {
			const client = await pool().connect();
			let isBroken = false;
			try {
				await client.query("begin");
				for (const statement of statements) await run(client, statement);
				await client.query("commit");
			} catch (error) {
				await client.query("rollback").catch(() => (isBroken = true));
				throw error;
			} finally {
				client.release(isBroken);
			}
		},
		isRace: (error) =>
			isRecord(error) && (RACE_CODES.has(error.code) || error.constraint === "_emdash_guard_held"),
		async reserve(): Promise<Session> {
			const client = await pool().connect();
			return { query: (statement) => run(client, statement), release: () => client.release() };
		},
		close: async () => opened?.end(),
	};
}
