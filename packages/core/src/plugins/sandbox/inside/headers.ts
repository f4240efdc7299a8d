import { byName, type Pair, Pairs, type PairsInit, pairsOf } from "./pairs.js";

function nameOf(given: unknown): string {
	const name = String(given);
	if (/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return name.toLowerCase();
	throw new TypeError(`${JSON.stringify(name)} is not the name of a header.`);
}

function valueOf(given: unknown): string {
	const value = String(given).replaceAll(/^[\t\n\r ]+|[\t\n\r ]+$/g, "");
	if (!/[\n\r\u0100-\uFFFF]/.test(value) && !value.includes("\0")) return value;
	throw new TypeError("A header's value must be one line of Latin-1.");
}

export class Headers extends Pairs {
	readonly #values = new Map<string, string[]>();

	constructor(init: PairsInit = []) {
		super();
		for (const [name, value] of pairsOf(init)) this.append(name, value);
	}

	append(name: unknown, value: unknown): void {
		const key = nameOf(name);
		this.#values.set(key, [...(this.#values.get(key) ?? []), valueOf(value)]);
	}

	set(name: unknown, value: unknown): void {
		this.#values.set(nameOf(name), [valueOf(value)]);
	}

	get(name: unknown): string | null {
		return this.#values.get(nameOf(name))?.join(", ") ?? null;
	}

	getSetCookie(): string[] {
		return [...(this.#values.get("set-cookie") ?? [])];
	}

	has(name: unknown): boolean {
		return this.#values.has(nameOf(name));
	}

	delete(name: unknown): void {
		this.#values.delete(nameOf(name));
	}

	entries(): IterableIterator<Pair> {
		const pairs = [...this.#values].flatMap(([name, values]) =>
			(name === "set-cookie" ? values : [values.join(", ")]).map((value): Pair => [name, value]),
		);
		return pairs.toSorted(byName).values();
	}
}
