import type { Store } from "../database/store.js";
import type { MediaRow } from "../database/types.js";
import { EmDashError, isCallersMistake, refuse } from "../errors.js";
import type { Bytes, SignedUpload } from "../storage/storage.js";
import {
	described,
	type Description,
	newMediaRow,
	planMediaChange,
	planMediaRemoval,
	planNewMedia,
	removeMediaRow,
} from "./changes.js";
import { requireAllowedType } from "./file-types.js";
import { type Facts, inspect } from "./inspect.js";
import { type Library, releaseObject, requireMediaRow, tooLarge } from "./library.js";
import { type Added, allowedTypesFor, matchBytes, nameFile } from "./upload.js";
import { announceUpload, screenUpload, type UploadSite } from "./upload-hooks.js";

const HOUR_MS = 60 * 60 * 1000;
/** Long after its address has expired, so that a slow upload that began in time is safe. */
const ABANDONED_AFTER_MS = 24 * HOUR_MS;
const SWEEP_AT_ONCE = 10;
const KNOWN_HASH = /^(?:sha1:(?<sha1>[\da-f]{40})|(?:xxh64:)?(?<xxh64>[\da-f]{16}))$/;

export interface Announcement extends Pick<Description, "alt" | "caption" | "folder"> {
	filename: string;
	contentType: string;
	/** A plugin does not know it. */
	size?: number;
	contentHash?: string;
	fieldId?: string;
	authorId: string | null;
}

function parseHash(hash: string | null): { sha1?: string; xxh64?: string } {
	return KNOWN_HASH.exec(hash?.toLowerCase() ?? "")?.groups ?? {};
}

function findByHash({ db }: Store, hash: string, size: number): Promise<MediaRow | undefined> {
	const { sha1, xxh64 } = parseHash(hash);
	const column = sha1 ? "sha1" : xxh64 && "xxh64";
	return db
		.selectFrom("_emdash_media")
		.selectAll()
		.where(column || "content_hash", "=", sha1 ?? xxh64 ?? hash)
		.where((row) => row.and({ status: "ready", size }))
		.orderBy("id")
		.executeTakeFirst();
}

async function abandon(library: Library, id: string): Promise<void> {
	const row = await removeMediaRow(library.store, id, ({ status }) => status === "pending");
	if (row) await releaseObject(library, row.storage_key);
}

async function sweep(library: Library): Promise<void> {
	const stale = await library.store.db
		.selectFrom("_emdash_media")
		.select("id")
		.where("status", "=", "pending")
		.where("created_at", "<", new Date(Date.now() - ABANDONED_AFTER_MS).toISOString())
		.limit(SWEEP_AT_ONCE)
		.execute();
	for (const { id } of stale) await abandon(library, id);
}

/** Gives the item that has the announced hash, or else a pending one. Only some stores can sign. */
export async function startUpload(
	library: UploadSite,
	{ filename, contentType, size, contentHash, fieldId, authorId, ...description }: Announcement,
	maxSize: number,
): Promise<Added & { expiresAt: Date; signed?: SignedUpload }> {
	const { store, storage } = library;
	if (size && size > maxSize) {
		const message = `Is over the limit of ${maxSize} bytes. Choose a smaller file.`;
		refuse("size", message);
	}
	const file = nameFile(filename, contentType);
	const allowedTypes = await allowedTypesFor(store, fieldId);
	requireAllowedType(file.type, allowedTypes);
	if (size)
		file.filename = await screenUpload(library, file.filename, { mime_type: file.type, size });
	const expiresAt = new Date(Date.now() + HOUR_MS);
	const twin = contentHash && size ? await findByHash(store, contentHash, size) : undefined;
	if (twin) return { row: twin, isDuplicate: true, expiresAt };

	await sweep(library);
	const signed = size
		? await storage.signUpload?.(file.key, { contentType: file.type, size, expiresAt })
		: undefined;
	const row = await store.write((batch) => {
		const pending = newMediaRow(batch, {
			id: file.id,
			storage_key: file.key,
			filename: file.filename,
			mime_type: file.type,
			size: size ?? null,
			status: "pending",
			content_hash: contentHash || null,
			allowed_types: JSON.stringify(allowedTypes),
			author_id: authorId,
		});
		return planNewMedia(batch, described(pending, description));
	});
	return { row, isDuplicate: false, expiresAt, signed };
}

function mismatch(expected: number | null, actual: number | string): EmDashError {
	const message = `${expected} bytes were announced, but the file has ${actual}. Upload it again.`;
	return new EmDashError(message, "UPLOAD_SIZE_MISMATCH");
}

async function requirePending(store: Store, id: string): Promise<MediaRow> {
	const row = await requireMediaRow(store, id);
	if (row.status === "pending") return row;
	throw new EmDashError(
		"This upload is finished. To change the file, replace it.",
		"INVALID_STATE",
	);
}

/** Stores the bytes of a started upload. If they are not as many as announced, the upload is dropped. */
export async function receiveUpload(
	library: Library,
	id: string,
	body: Bytes,
	maxSize: number,
): Promise<number> {
	const { store, storage } = library;
	const row = await requirePending(store, id);
	let size = 0;
	const counted = new TransformStream<Uint8Array, Uint8Array>({
		transform(chunk, controller) {
			size += chunk.length;
			if (size > (row.size ?? maxSize))
				throw row.size ? mismatch(row.size, "more") : tooLarge(maxSize);
			controller.enqueue(chunk);
		},
		async flush() {
			if (size !== (row.size ?? size)) throw mismatch(row.size, size);
			// A slow second PUT must not overwrite bytes that have been checked meanwhile.
			await requirePending(store, id);
		},
	});
	try {
		await storage.put(row.storage_key, body.pipeThrough(counted), { contentType: row.mime_type });
		return size;
	} catch (error) {
		await abandon(library, id);
		throw error;
	}
}

function checkAnnounced(row: MediaRow, facts: Facts): void {
	const { sha1 = facts.sha1, xxh64 = facts.xxh64 } = parseHash(row.content_hash);
	if (sha1 === facts.sha1 && xxh64 === facts.xxh64) return;
	const message = "The file does not have the announced contentHash. Upload it again.";
	throw new EmDashError(message, "INVALID_FILE");
}

/** Checks what arrived as a direct upload is checked. A bad file is dropped, with its row. */
export async function confirmUpload(
	library: UploadSite,
	id: string,
	{ size, ...hints }: { size?: number; width?: number; height?: number },
): Promise<Added> {
	const { store, storage } = library;
	const pending = await requireMediaRow(store, id);
	if (pending.status === "ready") return { row: pending, isDuplicate: false };
	let found: Facts;
	try {
		const stored = await storage.stat(pending.storage_key);
		for (const announced of [pending.size, size ?? pending.size]) {
			if (stored && stored.size !== (announced ?? stored.size))
				throw mismatch(announced, stored.size);
		}
		const allowedTypes = JSON.parse(pending.allowed_types ?? "[]") as string[];
		const claims = { ...hints, type: pending.mime_type, allowedTypes };
		found = await inspect(storage, pending.storage_key, claims);
		checkAnnounced(pending, found);
		// The hooks have judged what was announced, which may not be what came.
		if (found.mime_type !== pending.mime_type || found.size !== pending.size) {
			await screenUpload(library, pending.filename, found);
		}
	} catch (error) {
		if (isCallersMistake(error)) await abandon(library, id);
		throw error;
	}
	const added = await store.write(async (batch): Promise<Added & { isNew?: true }> => {
		const row = await requireMediaRow(store, id);
		if (row.status === "ready") return { row, isDuplicate: false };
		const { twin, facts } = await matchBytes(store, found, id);
		if (twin) {
			planMediaRemoval(batch, row);
			return { row: twin, isDuplicate: true };
		}
		const content_hash = row.content_hash ?? found.content_hash;
		const ready: MediaRow = {
			...row,
			...facts,
			content_hash,
			allowed_types: null,
			status: "ready",
		};
		return { row: planMediaChange(batch, ready), isDuplicate: false, isNew: true };
	});
	if (added.isDuplicate) await releaseObject(library, pending.storage_key);
	if (added.isNew) await announceUpload(library, added.row);
	return added;
}
