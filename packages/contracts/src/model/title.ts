import type { Values } from "../fields/field.js";
import { textOf } from "../fields/values.js";
import type { CollectionWithFields } from "./collection.js";
import type { Field } from "./field.js";

/** The field that names an entry: `titleField`, else `title`, else `name`. */
export function titleFieldOf(collection: CollectionWithFields): Field | undefined {
	for (const slug of [collection.titleField, "title", "name"]) {
		const found = collection.fields.find((field) => field.slug === slug);
		if (found) return found;
	}
	return undefined;
}

/** An entry's name, or `""` if it has none yet. */
export function titleOf(collection: CollectionWithFields, values: Values): string {
	const field = titleFieldOf(collection);
	if (!field) return "";
	const value = values[field.slug];
	return typeof value === "string" ? value : textOf([field], values);
}
