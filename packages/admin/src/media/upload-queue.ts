import type { MediaItem } from "@emdash-cms/contracts";

import type { Arrival, Destination } from "./send-file.js";

/** Each one decodes a whole image for its thumbnail, and shares the line with the others. */
const AT_ONCE = 2;

export interface Upload {
	id: number;
	file: File;
	destination: Destination;
	state: "waiting" | "sending" | "added" | "known" | "failed" | "cancelled";
	progress: number;
	item?: MediaItem;
	error?: unknown;
}

type Send = (
	upload: Upload,
	watch: { signal: AbortSignal; onProgress: (fraction: number) => void },
) => Promise<Arrival>;

export function isUnderWay({ state }: Upload): boolean {
	return state === "waiting" || state === "sending";
}

/** Sends files a few at a time, and keeps what became of each. */
export class UploadQueue {
	#uploads: readonly Upload[] = [];
	#lastId = 0;
	readonly #running = new Map<number, AbortController>();
	readonly #listeners = new Set<() => void>();
	readonly #send: Send;

	constructor(send: Send) {
		this.#send = send;
	}

	readonly read = (): readonly Upload[] => this.#uploads;

	readonly subscribe = (listener: () => void): (() => void) => {
		this.#listeners.add(listener);
		return () => this.#listeners.delete(listener);
	};

	add(files: readonly File[], destination: Destination): void {
		const added = files.map((file): Upload => {
			return { id: ++this.#lastId, file, destination, state: "waiting", progress: 0 };
		});
		this.#set([...this.#uploads, ...added]);
		this.#advance();
	}

	retry(id: number): void {
		this.#change(id, { state: "waiting", progress: 0, error: undefined });
		this.#advance();
	}

	cancel(id: number): void {
		this.#change(id, { state: "cancelled" });
		this.#running.get(id)?.abort();
	}

	cancelAll(): void {
		for (const { id } of this.#uploads.filter(isUnderWay)) this.cancel(id);
	}

	clearFinished(): void {
		this.#set(this.#uploads.filter(isUnderWay));
	}

	#set(uploads: readonly Upload[]): void {
		this.#uploads = uploads;
		for (const listener of this.#listeners) listener();
	}

	#change(id: number, changes: Partial<Upload>): void {
		this.#set(this.#uploads.map((each) => (each.id === id ? { ...each, ...changes } : each)));
	}

	#advance(): void {
		const ready = this.#uploads.filter(
			({ id, state }) => state === "waiting" && !this.#running.has(id),
		);
		for (const upload of ready.slice(0, AT_ONCE - this.#running.size)) void this.#run(upload);
	}

	async #run(upload: Upload): Promise<void> {
		const { id } = upload;
		const control = new AbortController();
		this.#running.set(id, control);
		this.#change(id, { state: "sending" });
		try {
			const { item, deduplicated } = await this.#send(upload, {
				signal: control.signal,
				onProgress: (progress) => this.#change(id, { progress }),
			});
			this.#change(id, { state: deduplicated ? "known" : "added", item });
		} catch (error) {
			if (!control.signal.aborted) this.#change(id, { state: "failed", error });
		}
		this.#running.delete(id);
		this.#advance();
	}
}
