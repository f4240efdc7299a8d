import { type ColumnValue, isStorableText, typeOf } from "@emdash-cms/contracts";
import { sql } from "kysely";

import { decodeCursor, encodeCursor } from "../database/cursor-text.js";
import type { EntryRow } from "../database/types.js";
import { refuseCursor } from "../errors.js";
import { type Column, comparable, holdsJson } from "./columns.js";
import type { Condition } from "./conditions.js";

export type Direction = "asc" | "desc";

/** Null is the smallest value. The last key is always the id, so that no two rows tie. */
export interface SortKey extends Column {
	direction: Direction;
}

type Position = readonly (ColumnValue | null)[];

function signature(keys: readonly SortKey[]): string {
	return keys.map(({ name, direction }) => `${direction === "desc" ? "-" : ""}${name}`).join();
}

export function cursorAt(keys: readonly SortKey[], row: EntryRow): string {
	const position = keys.map((key) => {
		const value = row[key.name] ?? null;
		return value !== null && holdsJson(key) ? String(value) : value;
	});
	return encodeCursor([signature(keys), ...position]);
}

function fits({ shape, isNullable }: SortKey, value: unknown): boolean {
	if (value === null) return isNullable;
	const type = typeOf(shape).column(shape);
	if (type === "INTEGER") return Number.isSafeInteger(value);
	if (type === "REAL") return Number.isFinite(value);
	return typeof value === "string" && isStorableText(value);
}

function positionOf(keys: readonly SortKey[], cursor: string): Position {
	const [order, ...position] = decodeCursor(cursor);
	if (order === signature(keys) && keys.every((key, index) => fits(key, position[index]))) {
		return position as Position;
	}
	refuseCursor("this list in this order");
}

function after([key, ...rest]: readonly SortKey[], [value = null, ...others]: Position): Condition {
	if (!key) return sql`1 = 0`;
	const column = comparable(key);
	const isAscending = key.direction === "asc";
	if (value === null) {
		const amongNulls: Condition = sql`(${column} is null and ${after(rest, others)})`;
		return isAscending ? sql`(${column} is not null or ${amongNulls})` : amongNulls;
	}
	const past = sql.raw(isAscending ? ">" : "<");
	if (rest.length === 0) return sql`${column} ${past} ${value}`;
	// The first comparison alone lets an index start at the right row.
	const onwards: Condition = sql`(${column} ${past}= ${value} and (${column} ${past} ${value} or ${after(rest, others)}))`;
	return !isAscending && key.isNullable ? sql`(${onwards} or ${column} is null)` : onwards;
}

/** The rows that come after the cursor's. */
export function afterCursor(keys: readonly SortKey[], cursor: string): Condition {
	return after(keys, positionOf(keys, cursor));
}
