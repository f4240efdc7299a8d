import type { RawBuilder } from "kysely";

type Sql = RawBuilder<unknown>;

/** PostgreSQL forgets where a token is once it has occurred more often than this in a document. */
export const MAX_REPEATS = 250;

/** Tokens that must follow one another in a document. */
export interface Probe {
	tokens: readonly string[];
	/** The last token may be the start of a longer one. */
	isPrefix?: boolean;
	/** Two numbers of the caller's, which come back with each match. */
	term: number;
	worth: number;
}

/**
 * An index of ready-made tokens, which hold no ASCII but small letters and digits. The database
 * neither splits, stems nor ranks, so every one of them finds the same rows.
 */
export interface FullText {
	/** Makes a table with these columns and an indexed one, `tokens`. Released migrations use this. */
	createTable(table: string, columns: Sql): Sql[];
	/** Inserts rows that all have the same columns. Their tokens cannot be read back or updated. */
	insert<Row extends { tokens: readonly string[] }>(table: string, rows: readonly Row[]): Sql[];
	/** Selects the table's columns, with `term` and `worth`, once for each probe that a row matches. */
	matches(table: string, probes: readonly Probe[]): Sql;
}
