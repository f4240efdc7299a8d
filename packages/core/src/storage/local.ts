import type { FileHandle } from "node:fs/promises";

import { EmDashStorageError, messageOf } from "../errors.js";
import { noteSpentChunk } from "./spent-chunks.js";
import {
	type ByteRange,
	type Bytes,
	isStorageKey,
	requireStorageKey,
	type Storage,
} from "./storage.js";
import { logError } from "../log.js";

const CHUNK_BYTES = 64 * 1024;
const MISSING: ReadonlySet<unknown> = new Set(["ENOENT", "ENOTDIR", "ENAMETOOLONG"]);

// Not imported, so that a bundle for a platform without a disk can still hold this file.
const disk = (): typeof import("node:fs/promises") => process.getBuiltinModule("node:fs/promises");
const paths = (): typeof import("node:path") => process.getBuiltinModule("node:path");

function fault(error: unknown): never {
	throw new EmDashStorageError(`The uploads folder failed: ${messageOf(error)}`, error);
}

function nullIfMissing(error: unknown): null {
	return error instanceof Error && "code" in error && MISSING.has(error.code) ? null : fault(error);
}

async function writeDurably(path: string, body: Bytes): Promise<void> {
	const file = await disk().open(path, "wx").catch(fault);
	const reader = body.getReader();
	try {
		for (let read = await reader.read(); !read.done; read = await reader.read()) {
			await file.appendFile(read.value).catch(fault);
			noteSpentChunk(read.value.length);
		}
		await file.sync().catch(fault);
	} finally {
		reader.releaseLock();
		await file.close().catch(fault);
	}
}

/** Makes a rename survive a power cut. Windows cannot open a folder, and does not need to. */
async function syncFolder(path: string): Promise<void> {
	const folder = await disk()
		.open(path, "r")
		.catch(() => undefined);
	await folder?.sync().catch(() => undefined);
	await folder?.close();
}

/** A byte stream, so that a reader who brings a buffer of their own leaves no garbage. */
function streamOf(file: FileHandle, { start, end }: ByteRange): Bytes {
	let position = start;
	let isCancelled = false;
	return new ReadableStream({
		type: "bytes",
		autoAllocateChunkSize: CHUNK_BYTES,
		async pull(controller) {
			const request = controller.byobRequest;
			const buffer = request?.view as Uint8Array;
			const length = Math.max(0, Math.min(buffer.length, end + 1 - position));
			const { bytesRead } = await file
				.read(buffer, 0, length, position)
				.catch(async (error: unknown) => {
					await file.close();
					return fault(error);
				});
			position += bytesRead;
			const isLast = bytesRead === 0 || position > end;
			if (isLast) await file.close();
			if (isCancelled) return;
			if (bytesRead > 0) request?.respond(bytesRead);
			if (!isLast) return;
			controller.close();
			controller.byobRequest?.respond(0);
		},
		cancel() {
			isCancelled = true;
			return file.close();
		},
	});
}

export interface LocalStorageOptions {
	/** Made when the first file is stored. */
	directory: string;
	/** Further folders to look in for a file that `directory` lacks. Nothing is added to them. */
	otherDirectories?: () => Promise<readonly string[]>;
	publicUrl?: string;
}

/** Files on the server's own disk. */
export class LocalStorage implements Storage {
	readonly directory: string;
	readonly publicUrl: string | undefined;
	readonly #options: LocalStorageOptions;

	constructor(options: LocalStorageOptions) {
		this.#options = options;
		this.directory = paths().resolve(options.directory);
		this.publicUrl = options.publicUrl?.replace(/\/+$/, "");
	}

	async put(key: string, body: Bytes): Promise<void> {
		requireStorageKey(key);
		const path = paths().resolve(this.directory, key);
		const folder = paths().dirname(path);
		// No key starts with a dot, so half a file can never be served.
		const partial = paths().join(folder, `.${crypto.randomUUID()}.partial`);
		await disk().mkdir(folder, { recursive: true }).catch(fault);
		try {
			await writeDurably(partial, body);
			await disk().rename(partial, path).catch(fault);
		} catch (error) {
			await disk().unlink(partial).catch(nullIfMissing).catch(logError);
			throw error;
		}
		await syncFolder(folder);
	}

	async get(key: string, range?: ByteRange): Promise<Bytes | null> {
		const found = await this.#find(key);
		const file = found && (await disk().open(found.path, "r").catch(nullIfMissing));
		return file && streamOf(file, range ?? { start: 0, end: found.size - 1 });
	}

	async stat(key: string): Promise<{ size: number; modifiedAt: Date } | null> {
		const found = await this.#find(key);
		return found && { size: found.size, modifiedAt: found.modifiedAt };
	}

	async delete(key: string): Promise<void> {
		for (let found = await this.#find(key); found; found = await this.#find(key)) {
			await disk().unlink(found.path).catch(nullIfMissing);
		}
	}

	async #find(key: string): Promise<{ path: string; size: number; modifiedAt: Date } | null> {
		if (!isStorageKey(key)) return null;
		for await (const directory of this.#directories()) {
			const path = paths().resolve(directory, key);
			const stats = await disk().stat(path).catch(nullIfMissing);
			if (stats?.isFile()) return { path, size: stats.size, modifiedAt: stats.mtime };
		}
		return null;
	}

	async *#directories(): AsyncGenerator<string> {
		yield this.directory;
		yield* (await this.#options.otherDirectories?.()) ?? [];
	}
}
