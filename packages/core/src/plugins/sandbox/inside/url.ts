import type { UrlParts } from "../natives.js";
import { native } from "./outside.js";
import { byName, type Pair, Pairs, type PairsInit, pairsOf } from "./pairs.js";

const PARTS = "href origin protocol username password host hostname port pathname search hash";

/** The URL that a query belongs to, which holds its text. */
const owners = new WeakMap<URLSearchParams, { search: string }>();

export class URLSearchParams extends Pairs {
	#known: Pair[];
	/** The owner's query, as it was when `#known` was read from it. */
	#search = "";

	constructor(init: PairsInit | string | null = "") {
		super();
		if (typeof init === "object") this.#known = pairsOf(init ?? []);
		else this.#known = init === "" ? [] : native("parseQuery", [`${init}`]);
	}

	get #pairs(): Pair[] {
		const search = owners.get(this)?.search ?? "";
		if (search !== this.#search) this.#known = native("parseQuery", [search]);
		this.#search = search;
		return this.#known;
	}

	set #pairs(pairs: Pair[]) {
		this.#known = pairs;
		const owner = owners.get(this);
		if (!owner) return;
		owner.search = native("writeQuery", [pairs]);
		this.#search = owner.search;
	}

	get size(): number {
		return this.#pairs.length;
	}

	append(name: unknown, value: unknown): void {
		const pairs = this.#pairs;
		pairs.push([String(name), String(value)]);
		this.#pairs = pairs;
	}

	delete(name: unknown, value?: string): void {
		this.#pairs = this.#pairs.filter((pair) => !matches(pair, name, value));
	}

	get(name: unknown): string | null {
		return this.getAll(name)[0] ?? null;
	}

	getAll(name: unknown): string[] {
		return this.#pairs.filter((pair) => matches(pair, name)).map(([, value]) => value);
	}

	has(name: unknown, value?: string): boolean {
		return this.#pairs.some((pair) => matches(pair, name, value));
	}

	set(name: unknown, value: unknown): void {
		const first = this.#pairs.findIndex((pair) => matches(pair, name));
		const others = this.#pairs.filter((pair) => !matches(pair, name));
		this.#pairs = others.toSpliced(first < 0 ? Infinity : first, 0, [String(name), String(value)]);
	}

	sort(): void {
		this.#pairs = this.#pairs.toSorted(byName);
	}

	*entries(): IterableIterator<Pair> {
		for (const pair of this.#pairs) yield [...pair];
	}

	override toString(): string {
		return native("writeQuery", [this.#pairs]);
	}
}

function matches(pair: Pair, name: unknown, value?: string): boolean {
	return pair[0] === String(name) && (value === undefined || pair[1] === `${value}`);
}

export class URL {
	declare href: string;
	declare search: string;
	#parts: UrlParts;
	#query: URLSearchParams | undefined;

	static {
		for (const part of PARTS.split(" ") as (keyof UrlParts)[]) {
			Object.defineProperty(this.prototype, part, {
				get(this: URL) {
					return this.#parts[part];
				},
				set(this: URL, value: unknown) {
					this.#parts = native("changeUrl", [this.href, part, String(value)]);
				},
			});
		}
	}

	constructor(url: unknown, base?: string | URL) {
		this.#parts = native("parseUrl", [String(url), base === undefined ? null : String(base)]);
	}

	static parse(url: unknown, base?: string | URL): URL | null {
		try {
			return new URL(url, base);
		} catch {
			return null;
		}
	}

	static canParse(url: unknown, base?: string | URL): boolean {
		return URL.parse(url, base) !== null;
	}

	get searchParams(): URLSearchParams {
		if (!this.#query) owners.set((this.#query = new URLSearchParams()), this);
		return this.#query;
	}

	toString(): string {
		return this.href;
	}

	toJSON(): string {
		return this.href;
	}
}
