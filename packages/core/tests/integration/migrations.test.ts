import { readFileSync } from "node:fs";
import { join } from "node:path";

import Sqlite from "better-sqlite3";
import { createDatabase, EmDashDatabaseError, getMigrationStatus, runMigrations } from "emdash";
import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";

import { DIALECTS, type DialectName, startBackend } from "../support/backends.ts";
import { cli, cliJson } from "../support/cli.ts";
import { startPostgres } from "../support/postgres.ts";
import { temporaryFolder } from "../support/process.ts";

async function emptyDatabase(dialect: DialectName) {
	const backend = await startBackend(dialect);
	onTestFinished(() => backend.stop());
	return backend;
}

function databaseFile() {
	const folder = temporaryFolder();
	onTestFinished(() => folder.remove());
	return join(folder.path, "data.db");
}

describe.each(DIALECTS)("migrations on %s", (dialect) => {
	it("apply once, even when started five times at once", async () => {
		const backend = await emptyDatabase(dialect);
		const { applied, pending } = await backend.migrationStatus();
		expect(applied).toEqual([]);
		expect(pending[0]).toBe("0001_core");

		const runs = await Promise.all(Array.from({ length: 5 }, () => backend.migrate()));

		expect(runs.flatMap((run) => run.applied).toSorted()).toEqual(pending);
		expect(await backend.migrationStatus()).toEqual({ applied: pending, pending: [] });
		expect(await backend.migrate()).toEqual({ applied: [] });
	});

	it("leave nothing behind when one fails midway, and complete on the next run", async () => {
		const backend = await emptyDatabase(dialect);
		const { db, dialect: seam } = backend.connect();
		await sql`create table _emdash_users (in_the_way text)`.execute(db);

		await expect(runMigrations(db)).rejects.toThrow(/already exists/);
		const tables = (await seam.flavour.tableNames.execute(db)).rows.map(({ name }) => name);
		expect(tables.filter((name) => name.startsWith("_emdash"))).toEqual(["_emdash_users"]);

		await sql`drop table _emdash_users`.execute(db);
		expect((await backend.migrate()).applied).toContain("0001_core");
	});
});

it.each(["SQLite", "PostgreSQL"])(
	"a process killed in each migration leaves %s whole, for the next run to go on",
	{ timeout: 180_000 },
	async (kind) => {
		const server = kind === "PostgreSQL" ? await startPostgres() : undefined;
		onTestFinished(() => server?.stop());
		const url = server?.url ?? databaseFile();
		const db = createDatabase({ url });
		onTestFinished(() => db.destroy());
		const { pending: all } = await getMigrationStatus(db);
		const preload = join(import.meta.dirname, "../support/die-at-commit.cjs");

		for (const done of all.keys()) {
			// Each run but the first completes the one that was cut short, and dies in the next.
			const env = {
				NODE_OPTIONS: `--require ${JSON.stringify(preload)}`,
				DIE_AT_COMMIT: done === 0 ? "1" : "2",
			};
			expect((await cli(["migrate", "--database", url], { env })).code).toBeNull();
			expect((await getMigrationStatus(db)).applied).toEqual(all.slice(0, done));
		}
		expect(await cliJson(["migrate", "--database", url])).toMatchObject({
			executed: all.slice(-1),
			pending: [],
		});
	},
);

describe("a SQLite file", () => {
	it("is made with its folder, in WAL mode, with full syncing and foreign keys", async () => {
		const db = createDatabase({ url: `file:${join(databaseFile(), "..", "a b", "new.db")}` });
		await runMigrations(db);
		const pragma = async (name: string) => (await sql.raw(`pragma ${name}`).execute(db)).rows[0];
		expect(await pragma("journal_mode")).toEqual({ journal_mode: "wal" });
		expect(await pragma("synchronous")).toEqual({ synchronous: 2 });
		expect(await pragma("foreign_keys")).toEqual({ foreign_keys: 1 });
		await db.destroy();
	});

	it("of the original EmDash is left untouched, with directions", async () => {
		const path = databaseFile();
		new Sqlite(path)
			.exec("create table _emdash_collections (id text); create table ec_posts (id text)")
			.close();
		const before = readFileSync(path);

		const db = createDatabase({ url: path });
		await expect(runMigrations(db)).rejects.toThrow(/original EmDash.*export-seed/);
		await db.destroy();

		expect(readFileSync(path).equals(before)).toBe(true);
	});

	it("of a newer version is refused", async () => {
		const db = createDatabase({ url: ":memory:" });
		await runMigrations(db);
		await db
			.insertInto("_emdash_applied_migrations")
			.values({ name: "9999_future", applied_at: "" })
			.execute();
		await expect(getMigrationStatus(db)).rejects.toThrow(/newer EmDash \(9999_future\)/);
	});

	it("that is no database gives a database error that names it", async () => {
		const failure = await runMigrations(createDatabase({ url: import.meta.filename })).catch(
			(error) => error,
		);
		expect(failure).toBeInstanceOf(EmDashDatabaseError);
		expect(failure.message).toMatch(/migrations\.test\.ts.*not a database/);
	});

	it("needs a URL that names one, and never repeats a password", () => {
		expect(() => createDatabase({ url: "mysql://me:secret@host/db" })).toThrow(
			/^A database URL cannot start with "mysql:"(?!.*secret)/,
		);
		expect(() => createDatabase({ url: "" })).toThrow(/file:\.\/data\.db/);
	});
});
