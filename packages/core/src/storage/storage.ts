import { EmDashStorageError } from "../errors.js";
import type { BucketPlace } from "./bucket.js";

export type Bytes = ReadableStream<Uint8Array>;

/** Both ends are included, as in HTTP. */
export interface ByteRange {
	start: number;
	end: number;
}

export interface SignedUpload {
	url: string;
	headers: Record<string, string>;
}

/** All that EmDash asks of a file store. A fault is an `EmDashStorageError`; a missing key is none. */
export interface Storage {
	/** Stores all of `body` or nothing. If `body` fails, this rejects with that same error. */
	put(key: string, body: Bytes, options: { contentType: string }): Promise<void>;
	get(key: string, range?: ByteRange): Promise<Bytes | null>;
	stat(key: string): Promise<{ size: number; modifiedAt: Date } | null>;
	delete(key: string): Promise<void>;
	/** An address that a browser can PUT the file to, bypassing the site. */
	signUpload?(
		key: string,
		options: { contentType: string; size: number; expiresAt: Date },
	): Promise<SignedUpload>;
	/** Where the store itself serves its files, each under its key. */
	readonly publicUrl?: string;
	/** For a bucket that the CLI can reach too. */
	readonly place?: BucketPlace;
}

const MAX_KEY_LENGTH = 512;
const MAX_NAME_BYTES = 255;
const NAME = /^[^.\\:\p{Cc}][^\\:\p{Cc}]*$/u;

/** A key is a relative path in which no name is empty or starts with a dot, so it cannot climb. */
export function isStorageKey(key: string): boolean {
	const fits = (name: string): boolean => new TextEncoder().encode(name).length <= MAX_NAME_BYTES;
	return (
		key.length <= MAX_KEY_LENGTH &&
		key.isWellFormed() &&
		key.split("/").every((name) => NAME.test(name) && fits(name))
	);
}

export function requireStorageKey(key: string): void {
	if (!isStorageKey(key)) throw new EmDashStorageError(`${JSON.stringify(key)} is not a key.`);
}

/** Only for what is known to be small enough to hold. */
export async function readAll(body: Bytes): Promise<Uint8Array<ArrayBuffer>> {
	return new Uint8Array(await new Response(body).arrayBuffer());
}
