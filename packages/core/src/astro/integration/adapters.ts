import { isRecord, MEDIA_FILE_PATH } from "@emdash-cms/contracts";

import type { LibsqlOptions, PostgresOptions } from "../../database/descriptor.js";
import type { S3Descriptor } from "../../storage/bucket.js";

export interface SqliteDescriptor {
	type: "sqlite";
	url: string;
}

export interface LocalStorageDescriptor {
	type: "local";
	directory?: string;
	baseUrl: string;
}

/** Spreading a bare path would turn each of its characters into an unknown key. */
function requireObject(options: unknown, option: string, example: string): void {
	if (!isRecord(options))
		throw new Error(`${option}: The adapter takes an object. Write ${example}.`);
}

/** A relative path starts from the project's folder. `EMDASH_DATABASE_URL` overrides it at run time. */
export function sqlite(options: { url: string }): SqliteDescriptor {
	requireObject(options, "database", 'sqlite({ url: "file:./data.db" })');
	return { ...options, type: "sqlite" };
}

/** A file with libSQL's own engine, or a server such as Turso's. */
export function libsql(options: LibsqlOptions): LibsqlOptions & { type: "libsql" } {
	requireObject(options, "database", 'libsql({ url: "libsql://…" })');
	return { ...options, type: "libsql" };
}

/** `EMDASH_DATABASE_URL` overrides its address at run time. */
export function postgres(options: PostgresOptions = {}): PostgresOptions & { type: "postgres" } {
	requireObject(options, "database", "postgres({ connectionString: process.env.DATABASE_URL })");
	return { ...options, type: "postgres" };
}

/** Media in a bucket of S3, R2 or MinIO. What is left out comes from `S3_ENDPOINT`, `S3_BUCKET` and so on. */
export function s3(options: S3Descriptor<string> = {}): S3Descriptor<string> & { type: "s3" } {
	requireObject(options, "storage", 's3({ bucket: "media" })');
	return { ...options, type: "s3" };
}

/**
 * Media on the server's own disk, by default in `./uploads`. A relative path starts from the
 * project's folder. `EMDASH_UPLOADS_DIR` overrides it at run time.
 */
export function local(
	options: { directory?: string; baseUrl?: string } = {},
): LocalStorageDescriptor {
	requireObject(options, "storage", 'local({ directory: "./uploads" })');
	return { baseUrl: MEDIA_FILE_PATH, ...options, type: "local" };
}

/** Lets an existing config load. EmDash always caches reads, and needs no expiry to keep them right. */
export function memoryCache(options: { defaultTtl?: number; maxEntries?: number } = {}): object {
	return options;
}
