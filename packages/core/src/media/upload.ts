import type { Batch } from "../database/batch.js";
import { newId } from "../database/new-id.js";
import type { Store } from "../database/store.js";
import type { MediaRow } from "../database/types.js";
import { EmDashError, refuse } from "../errors.js";
import { loadModels } from "../schema/model.js";
import type { Bytes } from "../storage/storage.js";
import {
	described,
	type Description,
	newMediaRow,
	planMediaChange,
	planNewMedia,
} from "./changes.js";
import { claimedType, DEFAULT_TYPES, extensionFor, plainFilename } from "./file-types.js";
import { type Claims, type Facts, inspect } from "./inspect.js";
import { type Library, releaseObject, requireMediaRow } from "./library.js";
import { announceUpload, screenUpload, type UploadSite } from "./upload-hooks.js";

export interface IncomingFile {
	name: string;
	type: string;
	body: Bytes;
}

/** Bytes in the store that no row has yet. */
export interface StagedFile {
	id: string;
	key: string;
	filename: string;
	type: string;
}

export interface Added {
	row: MediaRow;
	/** The library had these bytes already, and `row` is that item. */
	isDuplicate: boolean;
}

type Hints = Pick<Claims, "width" | "height" | "thumbnail">;

/**
 * Names a file that is about to be stored. A key starts with its item's id, and is never used for
 * other bytes, so a replacement's has more after it.
 */
export function nameFile(name: string, label: string, replaces?: string): StagedFile {
	const filename = plainFilename(name);
	const type = claimedType(label, filename);
	const id = replaces ?? newId();
	const stem = replaces ? `${id}-${newId()}` : id;
	return { id, key: `${stem}.${extensionFor(type, filename)}`, filename, type };
}

/** The files of one request or seed. Those that end up without a row are removed again. */
export class Staging {
	readonly #library: Library;
	readonly #keys: string[] = [];

	constructor(library: Library) {
		this.#library = library;
	}

	async add({ name, type, body }: IncomingFile, replaces?: string): Promise<StagedFile> {
		const file = nameFile(name, type, replaces);
		this.#keys.push(file.key);
		await this.#library.storage.put(file.key, body, { contentType: file.type });
		return file;
	}

	async release(): Promise<void> {
		for (const key of this.#keys) await releaseObject(this.#library, key);
	}
}

export async function allowedTypesFor(store: Store, fieldId?: string): Promise<readonly string[]> {
	if (!fieldId) return DEFAULT_TYPES;
	const fields = (await loadModels(store)).flatMap((model) => model.fields);
	const field = fields.find(({ id }) => id === fieldId);
	if (!field) refuse("fieldId", "Is no field's id.");
	return field.validation?.allowedMimeTypes?.length
		? field.validation.allowedMimeTypes
		: DEFAULT_TYPES;
}

/**
 * Finds the item that has these bytes. One row at most holds each xxHash, so of two simultaneous
 * uploads one is planned again, and finds the other. `facts` are the ones that are free to store.
 */
export async function matchBytes(
	{ db }: Store,
	facts: Facts,
	ownId: string,
): Promise<{ twin?: MediaRow; facts: Partial<MediaRow> }> {
	const holder = await db
		.selectFrom("_emdash_media")
		.selectAll()
		.where("xxh64", "=", facts.xxh64)
		.where("id", "!=", ownId)
		.executeTakeFirst();
	if (!holder) return { facts };
	return {
		twin: holder.sha1 === facts.sha1 ? holder : undefined,
		facts: { ...facts, xxh64: null },
	};
}

export async function planStagedFile(
	store: Store,
	batch: Batch,
	{ id, key, filename, type }: StagedFile,
	found: Facts,
	{ authorId, ...description }: Description & { authorId: string | null },
): Promise<Added> {
	const { twin, facts } = await matchBytes(store, found, id);
	if (twin) {
		batch.guardRow("_emdash_media", { id: twin.id, storage_key: twin.storage_key }, "share");
		return { row: twin, isDuplicate: true };
	}
	const own = { id, storage_key: key, filename, mime_type: type, author_id: authorId };
	const row = described(newMediaRow(batch, { ...own, ...facts }), description);
	return { row: planNewMedia(batch, row), isDuplicate: false };
}

export async function addStagedFile(
	site: UploadSite,
	file: StagedFile,
	given: Hints &
		Pick<Description, "alt" | "caption" | "folder"> & { fieldId?: string; authorId: string | null },
): Promise<Added> {
	const { store, storage } = site;
	const { alt, caption, folder, authorId } = given;
	const allowedTypes = await allowedTypesFor(store, given.fieldId);
	const facts = await inspect(storage, file.key, { ...given, type: file.type, allowedTypes });
	const filename = await screenUpload(site, file.filename, facts);
	const added = await store.write((batch) =>
		planStagedFile(store, batch, { ...file, filename }, facts, { alt, caption, folder, authorId }),
	);
	if (!added.isDuplicate) await announceUpload(site, added.row);
	return added;
}

/** An image stays an image and a video a video, or the entries that show it would break. */
function typesLike({ mime_type: type }: MediaRow): string[] {
	const kind = type.slice(0, type.indexOf("/") + 1);
	const others = kind === "application/" ? [] : DEFAULT_TYPES.filter((t) => t.startsWith(kind));
	return [...new Set([type, ...others])];
}

/** The item keeps its id, and all that was said about it. */
export async function replaceWithStagedFile(
	library: UploadSite,
	file: StagedFile,
	hints: Hints,
	actorId: string,
): Promise<MediaRow> {
	const { store, storage } = library;
	const allowedTypes = typesLike(await requireMediaRow(store, file.id));
	const found = await inspect(storage, file.key, { ...hints, type: file.type, allowedTypes });
	await screenUpload(library, file.filename, found);
	const { before, after } = await store.write(async (batch) => {
		const row = await requireMediaRow(store, file.id);
		if (row.status !== "ready") {
			throw new EmDashError("This upload is not confirmed yet. Confirm it first.", "INVALID_STATE");
		}
		const { facts } = await matchBytes(store, found, row.id);
		const extension = file.key.slice(file.key.lastIndexOf("."));
		const filename =
			found.mime_type === row.mime_type
				? row.filename
				: row.filename.replace(/\.\w{1,8}$/, "") + extension;
		const changed = { ...row, ...facts, filename, storage_key: file.key };
		return { before: row, after: planMediaChange(batch, changed) };
	});
	await releaseObject(library, before.storage_key);
	await announceUpload(library, after, actorId);
	return after;
}
