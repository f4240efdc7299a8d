import { existsSync } from "node:fs";
import { resolve } from "node:path";

import { databaseFile, DEFAULT_DATABASE_URL, dialectFor } from "../database/connect.js";
import { IN_MEMORY } from "../database/dialects/sqlite.js";
import { getMigrationStatus, runMigrations } from "../database/migrations/runner.js";
import { Store } from "../database/store.js";
import { environment } from "../environment.js";
import { EmDashValidationError } from "../errors.js";

export const databaseFlags = {
	database: {
		type: "string",
		alias: "d",
		valueHint: "path or URL",
		description: "The database. Otherwise EMDASH_DATABASE_URL, otherwise ./data.db",
	},
	cwd: { type: "string", valueHint: "folder", description: "The folder that paths start from" },
} as const;

export interface DatabaseFlags {
	database?: string;
	cwd?: string;
}

export function workingFolder({ cwd = "." }: DatabaseFlags): string {
	return resolve(cwd);
}

function urlOf(flags: DatabaseFlags): string {
	return flags.database ?? environment("DATABASE_URL") ?? DEFAULT_DATABASE_URL;
}

/** For a command that only reads: opening a mistyped path would make an empty site there. */
export function requireDatabase(flags: DatabaseFlags): void {
	const file = databaseFile(urlOf(flags), workingFolder(flags));
	if (file === undefined || existsSync(file)) return;
	throw new EmDashValidationError(`There is no database at ${file}. Name it with --database.`);
}

/** Opens the database as it is, and closes it again after `work`. */
export async function withUnmigratedDatabase<Result>(
	flags: DatabaseFlags,
	work: (store: Store) => Promise<Result>,
): Promise<Result> {
	const store = new Store(dialectFor(urlOf(flags), workingFolder(flags)));
	try {
		return await work(store);
	} finally {
		await store.db.destroy();
	}
}

/** Migrates it first, unless `EMDASH_MIGRATIONS_MODE` leaves that to `emdash migrate`. */
export function withDatabase<Result>(
	flags: DatabaseFlags,
	work: (store: Store) => Promise<Result>,
): Promise<Result> {
	return withUnmigratedDatabase(flags, async (store) => {
		const mode = flags.database === IN_MEMORY ? undefined : environment("MIGRATIONS_MODE");
		if (mode === undefined || mode === "auto") await runMigrations(store.db);
		else if ((await getMigrationStatus(store.db)).pending.length > 0) {
			throw new EmDashValidationError(
				`Migrations are pending, and their mode is "${mode}". Run \`emdash migrate\`.`,
			);
		}
		return work(store);
	});
}
