import { describeValue } from "@emdash-cms/contracts";
import type { Kysely } from "kysely";

import { revealSecret } from "../config-secret.js";
import { environment } from "../environment.js";
import { EmDashDatabaseError } from "../errors.js";
import type { DatabaseDescriptor } from "./descriptor.js";
import type { Dialect } from "./dialects/dialect.js";
import { localLibsqlDialect, remoteLibsqlDialect } from "./dialects/libsql.js";
import { postgresDialect } from "./dialects/postgres.js";
import { IN_MEMORY, sqliteDialect } from "./dialects/sqlite.js";
import { Store } from "./store.js";
import type { Database } from "./types.js";

export const DEFAULT_DATABASE_URL = "file:./data.db";

export interface DatabaseConfig {
	/** `file:./data.db`, a plain path, `:memory:`, `postgres://…` or `libsql://…`. */
	url: string;
}

export const POSTGRES_URL = /^postgres(?:ql)?:\/\//i;
const SERVER_URL = /^(?:postgres(?:ql)?|libsql):\/\//i;
export const LIBSQL_SERVER_URL = /^(?:libsql|https?):\/\//i;
// Two letters at least, so that a Windows drive is a path.
const OTHER_SCHEME = /^(?!file:)([a-z][a-z0-9+.-]+):/i;

/** Says why a URL names no database. It never repeats the URL, which may hold a password. */
export function databaseUrlProblem(url: unknown): string | undefined {
	const fix = `Use "${DEFAULT_DATABASE_URL}", a path, "postgres://…" or "libsql://…".`;
	if (typeof url !== "string" || url.trim() === "" || url === "file:") {
		return `The database URL is ${describeValue(url)}. ${fix}`;
	}
	const scheme = SERVER_URL.test(url) ? undefined : OTHER_SCHEME.exec(url)?.[1];
	return scheme && `A database URL cannot start with "${scheme}:". ${fix}`;
}

function sqlitePath(url: string, root: string): string {
	if (url.startsWith("file://")) return process.getBuiltinModule("node:url").fileURLToPath(url);
	const path = url.replace(/^file:/, "");
	return path === IN_MEMORY ? path : process.getBuiltinModule("node:path").resolve(root, path);
}

/** The file that a URL names, if it names one. */
export function databaseFile(url: string, root: string): string | undefined {
	return databaseUrlProblem(url) || SERVER_URL.test(url) ? undefined : sqlitePath(url, root);
}

/** A relative path starts from `root`. */
export function dialectFor(url: string, root: string): Dialect {
	const problem = databaseUrlProblem(url);
	if (problem) throw new EmDashDatabaseError(problem);
	if (POSTGRES_URL.test(url)) return postgresDialect({ connectionString: url });
	if (!LIBSQL_SERVER_URL.test(url)) return sqliteDialect(sqlitePath(url, root));
	return remoteLibsqlDialect({ url, authToken: environment("DATABASE_AUTH_TOKEN") });
}

/** The database of a site's config, unless `EMDASH_DATABASE_URL` names another. */
export function configuredDialect(database: DatabaseDescriptor, root: string): Dialect {
	const override = environment("DATABASE_URL");
	if (override && database.type === "postgres" && POSTGRES_URL.test(override)) {
		return postgresDialect({ connectionString: override, ssl: database.ssl, pool: database.pool });
	}
	// A path in the environment starts from the working directory, as it does for the CLI.
	if (override) return dialectFor(override, process.cwd());
	if (database.type === "sqlite") return dialectFor(database.url, root);
	if (database.type === "postgres") {
		const { type: _type, connectionString, password, ...options } = database;
		return postgresDialect({
			...options,
			connectionString: revealSecret(connectionString),
			password: revealSecret(password),
		});
	}
	const { url } = database;
	if (!LIBSQL_SERVER_URL.test(url)) return localLibsqlDialect(sqlitePath(url, root));
	return remoteLibsqlDialect({
		url,
		authToken: environment("DATABASE_AUTH_TOKEN") ?? revealSecret(database.authToken),
	});
}

/** Connects on the first query. Close it with `db.destroy()`. */
export function createDatabase({ url }: DatabaseConfig): Kysely<Database> {
	return new Store(dialectFor(url, process.cwd())).db;
}
