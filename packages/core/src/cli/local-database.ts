import { resolve } from "node:path";

import { DEFAULT_DATABASE_URL, dialectFor } from "../database/connect.js";
import { runMigrations } from "../database/migrations/runner.js";
import { Store } from "../database/store.js";
import { environment } from "../environment.js";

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

/** Opens the database, migrates it, and closes it again after `work`. */
export async function withDatabase<Result>(
	flags: DatabaseFlags,
	work: (store: Store) => Promise<Result>,
): Promise<Result> {
	const url = flags.database ?? environment("DATABASE_URL") ?? DEFAULT_DATABASE_URL;
	const store = new Store(dialectFor(url, workingFolder(flags)));
	try {
		await runMigrations(store.db);
		return await work(store);
	} finally {
		await store.db.destroy();
	}
}
