// A value becomes text that sorts as the value does, so one index serves every type in every database.

import { sha256 } from "@emdash-cms/auth";

/** PostgreSQL's index holds about 2.7 KB for a row. Longer text is told apart by its hash. */
export const MAX_SORTED_LENGTH = 500;

/** In their order. Each key starts with its kind, so a range never leaves its own. */
const KINDS = { null: "0", boolean: "1", number: "2", string: "3", other: "4" };

export const NULL_KEY = KINDS.null;

/** IEEE 754 sorts as unsigned bits once the sign is flipped, and a negative number's other bits too. */
function sortableNumber(number: number): string {
	const view = new DataView(new ArrayBuffer(8));
	view.setFloat64(0, number === 0 ? 0 : number);
	const bits = view.getBigUint64(0);
	const sortable = number < 0 ? BigInt.asUintN(64, ~bits) : bits | (1n << 63n);
	return sortable.toString(16).padStart(16, "0");
}

/** No database takes a NUL, so it and the next character become pairs that sort as they did. */
function storable(text: string): string {
	return text.replaceAll("\u0001", "\u0001\u0002").replaceAll("\0", "\u0001\u0001").toWellFormed();
}

async function sortableText(text: string): Promise<string> {
	if (text.length <= MAX_SORTED_LENGTH) return storable(text);
	return storable(text.slice(0, MAX_SORTED_LENGTH + 1)) + (await sha256(text));
}

export async function sortKeyOf(value: unknown): Promise<string> {
	if (value === null || value === undefined) return NULL_KEY;
	if (typeof value === "boolean") return KINDS.boolean + Number(value);
	if (typeof value === "number") return KINDS.number + sortableNumber(value);
	if (typeof value === "string") return KINDS.string + (await sortableText(value));
	return KINDS.other + (await sha256(JSON.stringify(value)));
}

/** The least key of this key's kind, and the least of the next kind. */
export function boundsOfKind(key: string): [string, string] {
	const kind = Number(key[0]);
	return [String(kind), String(kind + 1)];
}
