import { type ByteRange, type Bytes, readAll, type Storage } from "../../src/storage/storage.ts";

/** A store for where there is no disk, and for tests that play a bucket. */
export class MemoryStorage implements Storage {
	readonly objects = new Map<string, Uint8Array<ArrayBuffer>>();

	async put(key: string, body: Bytes) {
		this.objects.set(key, await readAll(body));
	}

	async get(key: string, range?: ByteRange) {
		const bytes = this.objects.get(key);
		return bytes ? new Blob([bytes.slice(range?.start, range && range.end + 1)]).stream() : null;
	}

	async stat(key: string) {
		const bytes = this.objects.get(key);
		return bytes ? { size: bytes.length, modifiedAt: new Date(0) } : null;
	}

	async delete(key: string) {
		this.objects.delete(key);
	}
}
