import { isStorableText, UNSTORABLE_TEXT } from "../storable.js";
import { type ColumnValue, expected, Refusal } from "./definition.js";
import type { ColumnType } from "./field.js";

/** For types whose value is the text in the column. */
export const textColumn = {
	column: (): ColumnType => "TEXT",
	parse(input: unknown): string | Refusal {
		if (typeof input !== "string") return expected("text", input);
		return isStorableText(input) ? input : new Refusal(UNSTORABLE_TEXT);
	},
	adopt: (input: unknown): unknown =>
		typeof input === "number" || typeof input === "boolean" ? String(input) : input,
	isEmpty: (value: string): boolean => value.trim() === "",
	encode: (value: string): ColumnValue => value,
	decode: (stored: ColumnValue): string => String(stored),
	typeScript: (): string => "string",
};

/** For types whose value is kept as JSON. */
export const jsonColumn = {
	column: (): ColumnType => "JSON",
	// SQLite would turn the text of a bare number into a number itself, and might round it.
	encode: (value: unknown): ColumnValue =>
		typeof value === "number" ? value : JSON.stringify(value),
	decode: (stored: ColumnValue): unknown =>
		typeof stored === "number" ? stored : JSON.parse(stored),
};
