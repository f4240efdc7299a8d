import { type ColumnValue, type FieldShape, Refusal, typeOf } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import type { Model } from "../schema/model.js";

/** A column that entries can be filtered and sorted by. */
export interface Column {
	name: string;
	/** Says how its values are read and stored. */
	shape: FieldShape;
	isNullable: boolean;
}

function system(name: string, type: FieldShape["type"], isNullable: boolean): [string, Column] {
	return [name, { name, shape: { slug: name, label: name, type }, isNullable }];
}

const SYSTEM_COLUMNS: ReadonlyMap<string, Column> = new Map([
	system("id", "string", false),
	system("slug", "string", true),
	system("status", "string", false),
	system("locale", "string", false),
	system("translation_group", "string", false),
	system("author_id", "string", true),
	system("primary_byline_id", "string", true),
	system("created_at", "datetime", false),
	system("updated_at", "datetime", false),
	system("_edited_at", "datetime", false),
	system("published_at", "datetime", true),
	system("scheduled_at", "datetime", true),
	system("deleted_at", "datetime", true),
]);

export function findColumn(model: Model, name: string): Column | undefined {
	const field = model.fields.find(({ slug }) => slug === name);
	return field ? { name, shape: field, isNullable: true } : SYSTEM_COLUMNS.get(name);
}

export function columnNames(model: Model): string[] {
	const names = [...model.fields.map(({ slug }) => slug), ...SYSTEM_COLUMNS.keys()];
	return names.filter((name) => !name.startsWith("_"));
}

export function holdsJson({ shape }: Column): boolean {
	return typeOf(shape).column(shape) === "JSON";
}

/** The column as something that every dialect can compare. */
export function comparable(column: Column): RawBuilder<unknown> {
	return holdsJson(column) ? sql`cast(${sql.id(column.name)} as text)` : sql.id(column.name);
}

function fromText(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return text;
	}
}

/** A filter's value as the column stores it. Filters often come from a URL, so `"5"` serves for 5. */
export function toColumnValue(column: Column, input: unknown): ColumnValue | Refusal {
	const { shape } = column;
	const type = typeOf(shape);
	let value = type.parse(input, shape);
	if (value instanceof Refusal && typeof input === "string") {
		value = type.parse(fromText(input), shape);
	}
	if (value instanceof Refusal) return value;
	if (value === null) return new Refusal("Must not be empty.");
	const stored = type.encode(value, shape);
	return holdsJson(column) ? String(stored) : stored;
}
