import { type ByteRange, type Bytes, readAll, type Storage } from "./storage.js";

/** A store for tests. It needs no disk, and goes with its process. */
export class MemoryStorage implements Storage {
	readonly objects = new Map<string, Uint8Array<ArrayBuffer>>();

	async put(key: string, body: Bytes): Promise<void> {
		this.objects.set(key, await readAll(body));
	}

	async get(key: string, range?: ByteRange): Promise<Bytes | null> {
		const bytes = this.objects.get(key);
		return bytes ? new Blob([bytes.slice(range?.start, range && range.end + 1)]).stream() : null;
	}

	async stat(key: string): ReturnType<Storage["stat"]> {
		const bytes = this.objects.get(key);
		return bytes ? { size: bytes.length, modifiedAt: new Date(0) } : null;
	}

	async delete(key: string): Promise<void> {
		this.objects.delete(key);
	}
}
