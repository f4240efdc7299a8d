import { isStorableText, type MediaItem, mediaIdOf } from "@emdash-cms/contracts";
import { sql } from "kysely";

import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import type { MediaRow } from "../database/types.js";
import { EmDashError } from "../errors.js";
import type { Storage } from "../storage/storage.js";
import type { SiteUrls } from "../urls.js";
import { logError } from "../log.js";

export const DEFAULT_MAX_UPLOAD_SIZE = 50 * 1024 * 1024;

/** The two halves of the media library: its rows and its bytes. */
export interface Library {
	store: Store;
	storage: Storage;
}

export type MediaUrls = Pick<SiteUrls, "mediaUrl">;

export function tooLarge(maxSize: number): EmDashError {
	const limit = maxSize % 2 ** 20 === 0 ? `${maxSize / 2 ** 20} MiB` : `${maxSize} bytes`;
	const message = `The file is over the limit of ${limit}. Choose a smaller one.`;
	return new EmDashError(message, "PAYLOAD_TOO_LARGE", { maxSize });
}

export function toMediaItem(row: MediaRow, urls: MediaUrls): MediaItem {
	return {
		id: row.id,
		filename: row.filename,
		mimeType: row.mime_type,
		size: row.size,
		width: row.width,
		height: row.height,
		alt: row.alt,
		caption: row.caption,
		folder: row.folder,
		focalX: row.focal_x,
		focalY: row.focal_y,
		storageKey: row.storage_key,
		status: row.status,
		contentHash: row.content_hash,
		blurhash: row.blurhash,
		dominantColor: row.dominant_color,
		createdAt: row.created_at,
		authorId: row.author_id,
		url: urls.mediaUrl(row.storage_key),
	};
}

export async function findMediaRow({ db }: Store, id: string): Promise<MediaRow | undefined> {
	if (!isStorableText(id)) return undefined;
	return db.selectFrom("_emdash_media").selectAll().where("id", "=", id).executeTakeFirst();
}

export async function requireMediaRow(store: Store, id: string): Promise<MediaRow> {
	const row = await findMediaRow(store, id);
	if (row) return row;
	throw new EmDashError(`There is no file ${JSON.stringify(id)} in the library.`, "NOT_FOUND");
}

/** Each name and the id that it starts with, in one order so that they can key the cache. */
export function namesToLookUp(idsOrKeys: Iterable<string>): string[] {
	const names = [...idsOrKeys].filter(isStorableText).flatMap((name) => [name, mediaIdOf(name)]);
	return [...new Set(names)].toSorted();
}

/**
 * Loads the files that these ids and storage keys name, in one cached query, and gives a way to
 * find each. A replaced file's old key finds it too.
 */
export async function lookUpMedia(
	store: Store,
	idsOrKeys: Iterable<string>,
): Promise<(idOrKey: string) => MediaRow | undefined> {
	const wanted = namesToLookUp(idsOrKeys);
	if (wanted.length === 0) return () => undefined;
	const isWanted = (column: string): ReturnType<typeof sql<boolean>> =>
		store.dialect.flavour.isAnyOf(sql.id(column), wanted);
	const rows = await store.cached(`media ${JSON.stringify(wanted)}`, [Topic.media], () =>
		store.db
			.selectFrom("_emdash_media")
			.selectAll()
			.where((row) => row.or([isWanted("id"), isWanted("storage_key")]))
			.execute(),
	);
	const byName = new Map(rows.flatMap((row) => [row.id, row.storage_key].map((n) => [n, row])));
	return (name) => byName.get(name) ?? byName.get(mediaIdOf(name));
}

/**
 * Deletes a stored object unless a row has its key. It asks the database, because a commit that
 * seemed to fail may not have. An object left behind harms nobody, so a fault is only logged.
 */
export async function releaseObject({ store, storage }: Library, key: string): Promise<void> {
	try {
		const holder = await store.db
			.selectFrom("_emdash_media")
			.select("id")
			.where("storage_key", "=", key)
			.executeTakeFirst();
		if (!holder) await storage.delete(key);
	} catch (error) {
		logError(`The stored file ${key} may be left over.`, error);
	}
}
