import type { MediaItem } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import type { MediaRow } from "../database/types.js";
import { planDeletionNote } from "./deleted.js";
import { findMediaRow, type Library, releaseObject, requireMediaRow } from "./library.js";
import { searchTextOf } from "./list.js";

/** What people can say about a file. */
export type Description = Partial<
	Pick<
		MediaItem,
		"filename" | "alt" | "caption" | "folder" | "width" | "height" | "focalX" | "focalY"
	>
>;

type Essentials = Pick<MediaRow, "id" | "filename" | "mime_type" | "storage_key">;

export function newMediaRow(batch: Batch, given: Essentials & Partial<MediaRow>): MediaRow {
	return {
		size: null,
		width: null,
		height: null,
		alt: null,
		caption: null,
		folder: null,
		focal_x: null,
		focal_y: null,
		status: "ready",
		content_hash: null,
		xxh64: null,
		sha1: null,
		blurhash: null,
		dominant_color: null,
		allowed_types: null,
		search_text: "",
		author_id: null,
		created_at: batch.now,
		version: 1,
		...given,
	};
}

/** Keys that are left out stay as they are. */
export function described(row: MediaRow, { focalX, focalY, ...rest }: Description): MediaRow {
	const { filename, alt, caption, folder, width, height } = rest;
	const columns = {
		filename,
		alt,
		caption,
		folder,
		width,
		height,
		focal_x: focalX,
		focal_y: focalY,
	};
	const given = Object.entries(columns).filter(([, value]) => value !== undefined);
	return { ...row, ...Object.fromEntries(given) };
}

/** Nothing that is cached can know a new id, so this outdates no page. */
export function planNewMedia(batch: Batch, row: MediaRow): MediaRow {
	batch.add(
		batch.db.insertInto("_emdash_media").values({ ...row, search_text: searchTextOf(row) }),
	);
	return row;
}

/** `row` has the version that was read. */
export function planMediaChange(batch: Batch, row: MediaRow): MediaRow {
	const { id, version, ...columns } = row;
	batch.guardRow("_emdash_media", { id, version });
	batch.add(
		batch.db
			.updateTable("_emdash_media")
			.set({ ...columns, search_text: searchTextOf(row), version: version + 1 })
			.where("id", "=", id),
	);
	batch.touch(Topic.media);
	return row;
}

export function planMediaRemoval(batch: Batch, row: MediaRow): void {
	const { id, version } = row;
	batch.guardRow("_emdash_media", { id, version });
	batch.add(batch.db.deleteFrom("_emdash_media").where("id", "=", id));
	if (row.status === "ready") planDeletionNote(batch, row);
	batch.touch(Topic.media);
}

export function describeMedia(store: Store, id: string, changes: Description): Promise<MediaRow> {
	return store.write(async (batch) =>
		planMediaChange(batch, described(await requireMediaRow(store, id), changes)),
	);
}

/** Gives the row that was removed, if there was one. Its stored object is the caller's to release. */
export function removeMediaRow(
	store: Store,
	id: string,
	onlyIf: (row: MediaRow) => boolean = () => true,
): Promise<MediaRow | undefined> {
	return store.write(async (batch) => {
		const row = await findMediaRow(store, id);
		if (!row || !onlyIf(row)) return undefined;
		planMediaRemoval(batch, row);
		return row;
	});
}

/** Says whether there was one. */
export async function deleteMedia(library: Library, id: string): Promise<boolean> {
	const row = await removeMediaRow(library.store, id);
	if (row) await releaseObject(library, row.storage_key);
	return row !== undefined;
}
