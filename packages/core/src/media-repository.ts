import {
	filenameInput,
	folderInput,
	mediaChanges,
	type MediaItem,
	textInput,
} from "@emdash-cms/contracts";
import type { Kysely } from "kysely";
import * as z from "zod";

import { Topic } from "./cache/topics.js";
import { newId } from "./database/new-id.js";
import { Store } from "./database/store.js";
import type { Database } from "./database/types.js";
import { EmDashError, parseInput } from "./errors.js";
import {
	described,
	describeMedia,
	newMediaRow,
	planNewMedia,
	removeMediaRow,
} from "./media/changes.js";
import { findMediaRow, lookUpMedia, toMediaItem } from "./media/library.js";
import { countMedia, listMedia } from "./media/list.js";
import { isStorageKey } from "./storage/storage.js";
import { SiteUrls } from "./urls.js";

const updateInput = z.strictObject(mediaChanges.shape);

const createInput = updateInput.extend({
	filename: filenameInput,
	mimeType: z
		.string()
		.regex(/^[\w.+-]+\/[\w.+-]+$/, 'Must be a type like "image/jpeg".')
		.toLowerCase(),
	storageKey: z.string().refine(isStorageKey, 'Must be a relative path, like "uploads/photo.jpg".'),
	size: z.int().min(0).nullish(),
	contentHash: textInput.max(255).nullish(),
	blurhash: textInput.nullish(),
	dominantColor: textInput.nullish(),
	authorId: textInput.nullish(),
});

const filterInput = z.strictObject({
	/** Types or prefixes with commas between, like `image/,application/pdf`. */
	mimeType: textInput.optional(),
	q: textInput.optional(),
	folder: folderInput.nullish(),
});

const findManyInput = filterInput.extend({
	limit: z.int().min(1).default(50),
	cursor: z.string().optional(),
});

export type CreateMediaInput = z.input<typeof createInput>;
export type UpdateMediaInput = z.input<typeof updateInput>;

const URLS = new SiteUrls();

/** The library's records, for scripts. It neither stores nor deletes the files themselves. */
export class MediaRepository {
	readonly #store: Store;

	constructor(db: Kysely<Database>) {
		this.#store = Store.of(db);
	}

	/** Latest first. */
	async findMany(
		options: z.input<typeof findManyInput> = {},
	): Promise<{ items: MediaItem[]; nextCursor?: string }> {
		const { rows, nextCursor } = await listMedia(this.#store, parseInput(findManyInput, options));
		return { items: rows.map((row) => toMediaItem(row, URLS)), nextCursor };
	}

	async count(filter: z.input<typeof filterInput> = {}): Promise<number> {
		return countMedia(this.#store, parseInput(filterInput, filter));
	}

	async findById(id: string): Promise<MediaItem | null> {
		const row = await findMediaRow(this.#store, id);
		return row ? toMediaItem(row, URLS) : null;
	}

	/** Records a file that is in the store already. */
	async create(input: CreateMediaInput): Promise<MediaItem> {
		const given = parseInput(createInput, input);
		const key = given.storageKey;
		return this.#store.write(async (batch) => {
			if ((await lookUpMedia(this.#store, [key]))(key)?.storage_key === key) {
				throw new EmDashError(`Another file has the storage key "${key}".`, "CONFLICT");
			}
			const row = newMediaRow(batch, {
				id: newId(),
				filename: given.filename,
				mime_type: given.mimeType,
				storage_key: key,
				size: given.size ?? null,
				content_hash: given.contentHash ?? null,
				blurhash: given.blurhash ?? null,
				dominant_color: given.dominantColor ?? null,
				author_id: given.authorId ?? null,
			});
			// Entries may name the key already.
			batch.touch(Topic.media);
			return toMediaItem(planNewMedia(batch, described(row, given)), URLS);
		});
	}

	async update(id: string, input: UpdateMediaInput): Promise<MediaItem> {
		return toMediaItem(await describeMedia(this.#store, id, parseInput(updateInput, input)), URLS);
	}

	/** Says whether there was such a record. */
	async delete(id: string): Promise<boolean> {
		return (await removeMediaRow(this.#store, id)) !== undefined;
	}
}
