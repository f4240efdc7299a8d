/** Starts the node key of a block whose own `_key` is missing or repeated, and must stay so. */
const STAND_IN = "stored:";

export function createBlockKey(): string {
	// `randomUUID` is missing from pages served over plain HTTP.
	const bytes = crypto.getRandomValues(new Uint8Array(6));
	return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function isStandInKey(key: string): boolean {
	return key.startsWith(STAND_IN);
}

/** Hands out keys within one scope, each at most once. */
export class KeyScope {
	readonly #taken = new Set<string>();
	#serial = 0;

	/** Takes `key` if it is usable and still free. */
	claim(key: unknown): string | undefined {
		if (typeof key !== "string" || key === "" || this.#taken.has(key)) return undefined;
		this.#taken.add(key);
		return key;
	}

	/** Counts instead of drawing lots, so that converting a block again gives the same keys. */
	derive(prefix: string): string {
		let key: string | undefined;
		while (key === undefined) key = this.claim(`${prefix}-${this.#serial++}`);
		return key;
	}

	/** The key of the node that shows a stored block: its `_key`, where that identifies it. */
	claimForNode(storedKey: unknown, index: number): string {
		const key = this.claim(storedKey);
		return key === undefined || isStandInKey(key) ? `${STAND_IN}${index}` : key;
	}
}
