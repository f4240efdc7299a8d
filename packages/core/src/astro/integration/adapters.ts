import { isRecord, MEDIA_FILE_PATH } from "@emdash-cms/contracts";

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
