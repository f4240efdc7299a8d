import type { ConfigSecret } from "../config-secret.js";

export interface LibsqlOptions<Secret = string> {
	/** `file:./data.db`, or `libsql://…` or `https://…` for a server. */
	url: string;
	authToken?: Secret;
}

/** What is left out comes from libpq's variables, such as `PGHOST` and `PGPASSWORD`. */
export interface PostgresOptions<Secret = string> {
	connectionString?: Secret;
	host?: string;
	port?: number;
	database?: string;
	user?: string;
	password?: Secret;
	ssl?: boolean | { ca?: string; rejectUnauthorized?: boolean };
	/** Connections of each process. By default from 0 to 10. */
	pool?: { min?: number; max?: number };
}

/** A database as the config names it. */
export type DatabaseDescriptor<Secret = ConfigSecret> =
	| { type: "sqlite"; url: string }
	| ({ type: "libsql" } & LibsqlOptions<Secret>)
	| ({ type: "postgres" } & PostgresOptions<Secret>);
