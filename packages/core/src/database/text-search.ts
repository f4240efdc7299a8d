// SQLite folds the case of ASCII alone. So a column that is searched with `contains` is stored folded,
// and what is looked for in it goes through the same function.
import { bareLetters, normalize } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import type { Store } from "./store.js";

export function foldCase(text: string): string {
	return normalize(text, "NFKC").toLowerCase();
}

/** For text that is sorted as well, since the databases would put "é" after "z". */
export function foldCaseAndAccents(text: string): string {
	return normalize(bareLetters(text));
}

/** Whether one of some columns that are not stored folded holds the text, whatever its ASCII case. */
export function anyHolds(
	{ dialect }: Store,
	columns: readonly string[],
	text: string,
): RawBuilder<boolean> {
	const part = normalize(text.trim()).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
	const tests = columns.map((name) => dialect.flavour.contains(sql`lower(${sql.id(name)})`, part));
	return sql`(${sql.join(tests, sql` or `)})`;
}

/** Not LIKE, so that `%` and `_` are themselves. The range lets an index serve it. */
export function startsWith(text: RawBuilder<unknown>, prefix: string): RawBuilder<boolean> {
	// No text goes on with two of the last code point, which is no character.
	const end = `${prefix}\u{10FFFF}\u{10FFFF}`;
	return sql`(${text} >= ${prefix} and ${text} <= ${end})`;
}
