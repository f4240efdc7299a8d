import type * as Libsql from "@libsql/client";

import type { LibsqlOptions } from "../descriptor.js";
import type { Dialect, Result, Session, Statement } from "./dialect.js";
import { loadNodeDriver } from "./node-driver.js";
import { isSqliteRace, remoteSqliteFlavour, sqliteFlavour } from "./sqlite-flavour.js";
import { BUSY_TIMEOUT_MS, makeFolderFor, retryWhileLocked } from "./sqlite.js";

const REQUEST_TIME_LIMIT_MS = 60_000;

function inStatement({ sql, parameters }: Statement): Libsql.InStatement {
	return { sql, args: parameters as Libsql.InArgs };
}

/** By position, since the driver's rows have a `length` of their own, which a field may be called. */
function resultOf({ columns, rows, rowsAffected }: Libsql.ResultSet): Result {
	return {
		rows: rows.map((row) => Object.fromEntries(columns.map((name, place) => [name, row[place]]))),
		changes: rowsAffected,
	};
}

function sessionOf(transaction: Libsql.Transaction): Session {
	return {
		async query(statement) {
			const { sql } = statement;
			if (sql === "commit" || sql === "rollback") await transaction[sql]();
			else if (sql !== "begin") return resultOf(await transaction.execute(inStatement(statement)));
			return { rows: [], changes: 0 };
		},
		release: () => transaction.close(),
	};
}

function dialectOn(
	open: () => Libsql.Client,
	flavour: Dialect["flavour"],
	prepare: (client: Libsql.Client) => Promise<void>,
): Dialect {
	let opened: Libsql.Client | undefined;
	let isPrepared = false;
	const client = (): Libsql.Client => (opened ??= open());
	return {
		flavour,
		maxColumns: 2000,
		query: async (statement) => resultOf(await client().execute(inStatement(statement))),
		async batch(statements) {
			if (!isPrepared) await prepare(client());
			isPrepared = true;
			await client().batch(statements.map(inStatement), "write");
		},
		isRace: isSqliteRace,
		reserve: async () => sessionOf(await client().transaction("write")),
		close: async () => opened?.close(),
	};
}

/** A file, with libSQL's own engine. */
export function localLibsqlDialect(path: string): Dialect {
	function open(): Libsql.Client {
		const { createClient } = loadNodeDriver("@libsql/client/sqlite3") as typeof Libsql;
		makeFolderFor(path);
		const url = `file:${path.replaceAll(/[%?#]/g, encodeURIComponent)}`;
		// One connection, so that the settings below hold for every statement.
		return createClient({ url, concurrency: 1, timeout: BUSY_TIMEOUT_MS });
	}
	return dialectOn(open, sqliteFlavour, async (client) => {
		await retryWhileLocked(() => client.execute("pragma journal_mode = WAL"));
		await client.executeMultiple("pragma synchronous = FULL; pragma foreign_keys = ON");
	});
}

/** A server, such as Turso's, over HTTP. A batch is one request. */
export function remoteLibsqlDialect({ url, authToken }: LibsqlOptions): Dialect {
	function open(): Libsql.Client {
		const { createClient } = loadNodeDriver("@libsql/client/http") as typeof Libsql;
		const limited = (request: Request): Promise<Response> =>
			fetch(request, { signal: AbortSignal.timeout(REQUEST_TIME_LIMIT_MS) });
		return createClient({ url, authToken, fetch: limited });
	}
	return dialectOn(open, remoteSqliteFlavour, async (client) => {
		// No setting outlasts a request, and deletes rely on this one.
		if ((await client.execute("pragma foreign_keys")).rows[0]?.[0] === 1) return;
		throw new Error("This libSQL server does not enforce foreign keys, which EmDash needs.");
	});
}
