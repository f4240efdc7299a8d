import { messageOf } from "../errors.js";
import { escapeHtml } from "../escape-html.js";
import { logError } from "../log.js";
import { type BucketPlace, placeOf, type S3Descriptor } from "./bucket.js";
import { bucketFault, elementIn, refusalIn, S3Client } from "./s3-client.js";
import {
	type ByteRange,
	type Bytes,
	isStorageKey,
	requireStorageKey,
	type SignedUpload,
	type Storage,
} from "./storage.js";

/** S3's least. R2 also wants every part but the last to have the same size. */
const PART_BYTES = 5 * 1024 * 1024;

type Part = Uint8Array<ArrayBuffer>;

/** A part that is not full is the last, and may be empty. They share a buffer, so use each at once. */
async function* partsOf(body: Bytes): AsyncGenerator<Part, void> {
	const reader = body.getReader();
	const buffer = new Uint8Array(PART_BYTES);
	let filled = 0;
	try {
		for (let read = await reader.read(); !read.done; read = await reader.read()) {
			for (let rest = read.value; rest.length > 0;) {
				const piece = rest.subarray(0, PART_BYTES - filled);
				buffer.set(piece, filled);
				rest = rest.subarray(piece.length);
				filled = (filled + piece.length) % PART_BYTES;
				if (filled === 0) yield buffer;
			}
		}
		yield buffer.subarray(0, filled);
	} finally {
		reader.releaseLock();
	}
}

/** So that a download which breaks off counts as the store's fault. */
function guarded(body: Bytes): Bytes {
	const reader = body.getReader();
	return new ReadableStream(
		{
			async pull(controller) {
				const read = await reader.read().catch((error: unknown) => {
					throw bucketFault(messageOf(error), error);
				});
				if (read.done) controller.close();
				else controller.enqueue(read.value);
			},
			cancel: () => reader.cancel(),
		},
		{ highWaterMark: 0 },
	);
}

/** Files in a bucket of S3, or of a service that speaks its protocol. */
export class S3Storage implements Storage {
	readonly place: BucketPlace;
	readonly publicUrl: string | undefined;
	readonly #client: S3Client;

	constructor(descriptor: S3Descriptor) {
		this.place = placeOf(descriptor);
		this.publicUrl = this.place.publicUrl;
		this.#client = new S3Client(this.place, descriptor);
	}

	async put(key: string, body: Bytes, { contentType }: { contentType: string }): Promise<void> {
		requireStorageKey(key);
		const headers = { "Content-Type": contentType };
		const etags: string[] = [];
		let uploadId: string | undefined;
		try {
			for await (const part of partsOf(body)) {
				if (part.length < PART_BYTES && uploadId === undefined) {
					await this.#client.ask({ method: "PUT", key, headers, body: part });
					return;
				}
				uploadId ??= await this.#begin(key, headers);
				if (part.length === 0) break;
				const query = { partNumber: String(etags.length + 1), uploadId };
				const reply = await this.#client.ask({ method: "PUT", key, query, body: part });
				etags.push(reply.headers.get("ETag") ?? "");
			}
			if (uploadId !== undefined) await this.#complete(key, uploadId, etags);
		} catch (error) {
			if (uploadId !== undefined)
				await this.#client.ask({ method: "DELETE", key, query: { uploadId } }).catch(logError);
			throw error;
		}
	}

	async get(key: string, range?: ByteRange): Promise<Bytes | null> {
		const response = await this.#find(
			"GET",
			key,
			range && { Range: `bytes=${range.start}-${range.end}` },
		);
		return response && guarded(response.body ?? new Blob().stream());
	}

	async stat(key: string): Promise<{ size: number; modifiedAt: Date } | null> {
		const { headers } = (await this.#find("HEAD", key)) ?? {};
		if (!headers) return null;
		return {
			size: Number(headers.get("Content-Length")),
			modifiedAt: new Date(headers.get("Last-Modified") ?? 0),
		};
	}

	async delete(key: string): Promise<void> {
		await (await this.#find("DELETE", key))?.body?.cancel();
	}

	async signUpload(
		key: string,
		{ contentType, size, expiresAt }: { contentType: string; size: number; expiresAt: Date },
	): Promise<SignedUpload> {
		const seconds = Math.max(1, Math.ceil((expiresAt.getTime() - Date.now()) / 1000));
		// Without the condition, its holder could swap the bytes after they have been checked.
		const headers = { "Content-Type": contentType, "If-None-Match": "*" };
		const { url } = await this.#client.sign(
			{
				method: "PUT",
				key,
				query: { "X-Amz-Expires": String(seconds) },
				headers: { ...headers, "Content-Length": String(size) },
			},
			true,
		);
		return { url: url.href, headers };
	}

	async #begin(key: string, headers: Record<string, string>): Promise<string> {
		const { xml } = await this.#client.ask({
			method: "POST",
			key,
			query: { uploads: "" },
			headers,
		});
		const uploadId = elementIn(xml, "UploadId");
		if (uploadId) return uploadId;
		throw bucketFault("It began an upload without giving its id.");
	}

	async #complete(key: string, uploadId: string, etags: readonly string[]): Promise<void> {
		const parts = etags.map(
			(etag, place) =>
				`<Part><PartNumber>${place + 1}</PartNumber><ETag>${escapeHtml(etag)}</ETag></Part>`,
		);
		const body = `<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`;
		await this.#client.ask({
			method: "POST",
			key,
			query: { uploadId },
			headers: { "Content-Type": "application/xml" },
			body,
		});
	}

	/** A missing key is null, but a missing bucket is a fault. */
	async #find(
		method: string,
		key: string,
		headers?: Record<string, string>,
	): Promise<Response | null> {
		if (!isStorageKey(key)) return null;
		const response = await this.#client.send({ method, key, headers });
		if (response.ok) return response;
		const xml = await response.text().catch(() => "");
		if (response.status === 404 && elementIn(xml, "Code") !== "NoSuchBucket") return null;
		throw refusalIn(response.status, xml);
	}
}
