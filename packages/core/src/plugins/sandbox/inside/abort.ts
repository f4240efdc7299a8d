import { DOMException } from "./dom-exception.js";

type Listener = (event: { type: "abort"; target: AbortSignal }) => void;

const ABORT = Symbol("abort");

export class AbortSignal {
	aborted = false;
	reason: unknown;
	onabort: Listener | null = null;
	readonly #listeners = new Set<Listener>();

	static abort(reason?: unknown): AbortSignal {
		const signal = new AbortSignal();
		signal[ABORT](reason);
		return signal;
	}

	static timeout(ms: number): AbortSignal {
		const signal = new AbortSignal();
		setTimeout(() => signal[ABORT](new DOMException("It timed out.", "TimeoutError")), ms);
		return signal;
	}

	static any(sources: Iterable<AbortSignal>): AbortSignal {
		const signal = new AbortSignal();
		for (const source of sources) {
			if (source.aborted) signal[ABORT](source.reason);
			source.addEventListener("abort", () => signal[ABORT](source.reason));
		}
		return signal;
	}

	addEventListener(type: string, listener: Listener): void {
		if (type === "abort") this.#listeners.add(listener);
	}

	removeEventListener(type: string, listener: Listener): void {
		if (type === "abort") this.#listeners.delete(listener);
	}

	throwIfAborted(): void {
		if (this.aborted) throw this.reason;
	}

	[ABORT](reason: unknown = new DOMException("It was aborted.", "AbortError")): void {
		if (this.aborted) return;
		this.aborted = true;
		this.reason = reason;
		for (const listener of [this.onabort, ...this.#listeners]) {
			listener?.call(this, { type: "abort", target: this });
		}
	}
}

export class AbortController {
	readonly signal = new AbortSignal();

	abort(reason?: unknown): void {
		this.signal[ABORT](reason);
	}
}
