export type Pair = [string, string];
export type PairsInit = Iterable<Iterable<unknown>> | Record<string, unknown>;

export function pairsOf(init: PairsInit): Pair[] {
	const given = Symbol.iterator in init ? [...init] : Object.entries(init);
	return given.map((pair) => {
		const [name, value, ...rest] = [...pair].map(String);
		if (name !== undefined && value !== undefined && rest.length === 0) return [name, value];
		throw new TypeError("Each item must be a name and a value.");
	});
}

export function byName([a]: Pair, [b]: Pair): number {
	return Number(a > b) - Number(a < b);
}

/** The ways to go through `Headers` and `URLSearchParams`. */
export abstract class Pairs {
	abstract entries(): IterableIterator<Pair>;

	[Symbol.iterator](): IterableIterator<Pair> {
		return this.entries();
	}

	*keys(): IterableIterator<string> {
		for (const [name] of this) yield name;
	}

	*values(): IterableIterator<string> {
		for (const [, value] of this) yield value;
	}

	forEach(visit: (value: string, name: string, all: this) => void, self?: unknown): void {
		for (const [name, value] of this) visit.call(self, value, name, this);
	}
}
