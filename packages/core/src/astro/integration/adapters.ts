import { MEDIA_FILE_PATH } from "@emdash-cms/contracts";

export interface SqliteDescriptor {
	type: "sqlite";
	url: string;
}

export interface LocalStorageDescriptor {
	type: "local";
	directory?: string;
	baseUrl: string;
}

/** A relative path starts from the project's folder. `EMDASH_DATABASE_URL` overrides it at run time. */
export function sqlite(options: { url: string }): SqliteDescriptor {
	return { ...options, type: "sqlite" };
}

/**
 * Media on the server's own disk, by default in `./uploads`. A relative path starts from the
 * project's folder. `EMDASH_UPLOADS_DIR` overrides it at run time.
 */
export function local(
	options: { directory?: string; baseUrl?: string } = {},
): LocalStorageDescriptor {
	return { baseUrl: MEDIA_FILE_PATH, ...options, type: "local" };
}

/** Lets an existing config load. EmDash always caches reads, and needs no expiry to keep them right. */
export function memoryCache(options: { defaultTtl?: number; maxEntries?: number } = {}): object {
	return options;
}
