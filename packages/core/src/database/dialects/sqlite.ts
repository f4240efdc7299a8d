import type BetterSqlite from "better-sqlite3";
import { LRUCache } from "lru-cache";

import { messageOf } from "../../errors.js";
import type { Dialect, Result, Statement } from "./dialect.js";
import { loadNodeDriver } from "./node-driver.js";
import { isSqliteRace, sqliteFlavour } from "./sqlite-flavour.js";

export const IN_MEMORY = ":memory:";

export const BUSY_TIMEOUT_MS = 5000;
const PREPARED_STATEMENTS = 500;
const WAL_ATTEMPTS = 50;

export function makeFolderFor(path: string): void {
	if (path === IN_MEMORY) return;
	const folder = process.getBuiltinModule("node:path").dirname(path);
	process.getBuiltinModule("node:fs").mkdirSync(folder, { recursive: true });
}

function open(path: string): BetterSqlite.Database {
	const Sqlite = loadNodeDriver("better-sqlite3") as typeof BetterSqlite;
	let connection: BetterSqlite.Database | undefined;
	try {
		makeFolderFor(path);
		connection = new Sqlite(path, { timeout: BUSY_TIMEOUT_MS });
		connection.pragma("synchronous = FULL");
		connection.pragma("foreign_keys = ON");
		return connection;
	} catch (error) {
		connection?.close();
		throw new Error(`Cannot open ${path}: ${messageOf(error)}`, { cause: error });
	}
}

/** Two processes that switch a new file to WAL at once are refused without the busy timeout. */
export async function retryWhileLocked(run: () => unknown): Promise<void> {
	for (let attempt = 1; ; attempt++) {
		try {
			await run();
			return;
		} catch (error) {
			if (attempt === WAL_ATTEMPTS || !messageOf(error).includes("locked")) throw error;
			await new Promise((resolve) => setTimeout(resolve, Math.random() * 20));
		}
	}
}

/** The file is opened on first use, and not changed before the first write. */
export function sqliteDialect(path: string): Dialect {
	const prepared = new LRUCache<string, BetterSqlite.Statement>({ max: PREPARED_STATEMENTS });
	let opened: BetterSqlite.Database | undefined;
	let isWal = false;

	const connection = (): BetterSqlite.Database => (opened ??= open(path));

	function prepare(sql: string): BetterSqlite.Statement {
		const statement = prepared.get(sql) ?? connection().prepare(sql);
		prepared.set(sql, statement);
		return statement;
	}

	function run({ sql, parameters }: Statement): Result {
		const statement = prepare(sql);
		return statement.reader
			? { rows: statement.all(parameters), changes: 0 }
			: { rows: [], changes: statement.run(parameters).changes };
	}

	const query = async (statement: Statement): Promise<Result> => run(statement);

	return {
		flavour: sqliteFlavour,
		maxColumns: 2000,
		query,
		async batch(statements) {
			if (!isWal) await retryWhileLocked(() => connection().pragma("journal_mode = WAL"));
			isWal = true;
			connection()
				.transaction(() => statements.forEach(run))
				.immediate();
		},
		isRace: isSqliteRace,
		reserve: async () => ({ query, release: () => {} }),
		foreignWriteMark: async () => Number(prepare("pragma data_version").pluck().get()),
		async close() {
			prepared.clear();
			opened?.close();
		},
	};
}
