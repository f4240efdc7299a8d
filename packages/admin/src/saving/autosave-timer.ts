const PAUSE_MS = 1000;
/** Someone who never pauses is still saved this often. */
const LONGEST_WAIT_MS = 10_000;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 30_000;

/** Decides when the next autosave is due. */
export class AutosaveTimer {
	readonly #onDue: () => void;
	#timer: ReturnType<typeof setTimeout> | undefined;
	#deadline: number | undefined;
	#failures = 0;

	constructor(onDue: () => void) {
		this.#onDue = onDue;
	}

	afterEdit(): void {
		this.#deadline ??= Date.now() + LONGEST_WAIT_MS;
		this.#start(Math.min(PAUSE_MS, this.#deadline - Date.now()));
	}

	afterFailure(): void {
		this.#start(Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS));
	}

	afterSuccess(): void {
		this.#failures = 0;
	}

	cancel(): void {
		clearTimeout(this.#timer);
		this.#deadline = undefined;
	}

	#start(delay: number): void {
		clearTimeout(this.#timer);
		this.#timer = setTimeout(() => {
			this.#deadline = undefined;
			this.#onDue();
		}, delay);
	}
}
