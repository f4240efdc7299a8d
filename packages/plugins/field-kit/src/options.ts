import { isObject, type JsonObject, own, textOf } from "./json.js";

export class Misconfigured extends Error {}

export interface Choice {
	label: string;
	value: string | number;
}

/** Reads a field's `options`, or an object inside them. An error names the path and what belongs there. */
export class Options {
	readonly #values: JsonObject;
	readonly #path: string;

	constructor(values: unknown, path: string) {
		if (!isObject(values)) throw new Misconfigured(`${path}: Must be an object.`);
		this.#values = values;
		this.#path = path;
	}

	/** Null counts as left out. */
	any(name: string): unknown {
		return own(this.#values, name) ?? undefined;
	}

	text(name: string): string | undefined {
		const value = this.any(name);
		return value === undefined || typeof value === "string" ? value : this.#refuse(name, "text");
	}

	number(name: string): number | undefined {
		const value = this.any(name);
		if (value === undefined || typeof value === "number") return value;
		return this.#refuse(name, "a number");
	}

	flag(name: string, fallback = false): boolean {
		const value = this.any(name) ?? fallback;
		return typeof value === "boolean" ? value : this.#refuse(name, "true or false");
	}

	/** The first is the default. */
	oneOf<const Word extends string>(name: string, words: readonly Word[]): Word {
		const value = this.any(name) ?? words[0];
		const word = words.find((each) => each === value);
		return word ?? this.#refuse(name, `one of ${words.join(", ")}`);
	}

	texts(name: string): string[] {
		const value = this.any(name) ?? [];
		if (Array.isArray(value) && value.every((each) => typeof each === "string")) return value;
		return this.#refuse(name, "a list of texts");
	}

	choices(name: string): Choice[] {
		return this.#list(name).map((given, place) => {
			const { value, label = value }: JsonObject = isObject(given) ? given : { value: given };
			if (typeof value === "string" || typeof value === "number") {
				return { value, label: textOf(label) };
			}
			return this.#refuse(`${name}[${place}]`, "text, or { label, value }");
		});
	}

	/** A list of objects, each with a `key` of its own and a `label`. */
	keyed<More>(
		name: string,
		readMore: (item: Options) => More,
	): (More & { key: string; label: string })[] {
		const seen = new Set<string>();
		return this.#list(name).map((given, place) => {
			const item = new Options(given, `${this.#path}.${name}[${place}]`);
			const key = item.text("key");
			if (!key || seen.has(key)) return item.#refuse("key", "text that no other item has");
			seen.add(key);
			return { key, label: item.text("label") || key, ...readMore(item) };
		});
	}

	#list(name: string): unknown[] {
		const value = this.any(name);
		if (Array.isArray(value) && value.length > 0) return value;
		return this.#refuse(name, "a list of at least one item");
	}

	#refuse(name: string, wanted: string): never {
		throw new Misconfigured(`${this.#path}.${name}: Must be ${wanted}.`);
	}
}
