import type { Issue, Path } from "../issue.js";
import { ownValue } from "../record.js";
import { jsonProblem } from "../storable.js";
import { type PatternCheck, type Presenter, type Reference, Refusal } from "./definition.js";
import { type FieldShape, isRequired, type Values } from "./field.js";
import { typeOf } from "./registry.js";

type FieldVisitor = (value: unknown, field: FieldShape, path: Path, siblings: Values) => unknown;

/**
 * Passes each field's value to `visit`, then goes into what it returns, so that fields inside a
 * repeater are treated exactly as those outside. Returning `undefined` keeps the value and stays out.
 */
function mapValues(
	fields: readonly FieldShape[],
	values: Values,
	visit: FieldVisitor,
	under: Path = [],
): Values {
	const mapped = { ...values };
	for (const field of fields) {
		const path = [...under, field.slug];
		const value = visit(ownValue(values, field.slug), field, path, values);
		if (value === undefined) continue;
		mapped[field.slug] =
			typeOf(field).mapItems?.(value, field, (item, inner, itemPath) =>
				mapValues(inner, item, visit, [...path, ...itemPath]),
			) ?? value;
	}
	return mapped;
}

function parseValue(value: unknown, field: FieldShape): unknown {
	return value === undefined || value === null ? null : typeOf(field).parse(value, field);
}

export function isEmptyValue(value: unknown, field: FieldShape): boolean {
	const parsed = parseValue(value, field);
	if (parsed instanceof Refusal) return false;
	return parsed === null || typeOf(field).isEmpty?.(parsed) === true;
}

/** Keys that start with `_` are free for importers and plugins, and need no field. */
export function isExtraKey(key: string): boolean {
	return key.startsWith("_");
}

function keyProblem(
	fields: readonly FieldShape[],
	key: string,
	value: unknown,
): string | undefined {
	if (key === "__proto__") return "Cannot be used as a key. Rename it.";
	if (isExtraKey(key)) return jsonProblem(value);
	if (fields.some((field) => field.slug === key)) return undefined;
	const known = fields.map((field) => field.slug).join(", ");
	return `Is not a field. ${known ? `Use one of: ${known}.` : "Add the field first."}`;
}

/**
 * Checks the types of the given values, and puts each into the form that is stored. The caller brings
 * `readMarkdown`, which gives blocks or a `Refusal`, since a parser is too large to load everywhere.
 */
export function parseValues(
	fields: readonly FieldShape[],
	input: Values,
	readMarkdown?: (markdown: string) => unknown,
): { values: Values; issues: Issue[] } {
	const given = Object.entries(input).filter(([, value]) => value !== undefined);
	const issues: Issue[] = given.flatMap(([key, value]) => {
		const message = keyProblem(fields, key, value);
		return message ? [{ path: [key], message }] : [];
	});
	const values = mapValues(fields, Object.fromEntries(given), (value, field, path) => {
		if (value === undefined) return undefined;
		const isMarkdown = typeof value === "string" && typeOf(field).takesMarkdown;
		const read = isMarkdown && readMarkdown ? readMarkdown(value) : value;
		const parsed = read instanceof Refusal ? read : parseValue(read, field);
		if (!(parsed instanceof Refusal)) return parsed;
		issues.push({ path, message: parsed.message });
		return undefined;
	});
	return { values, issues };
}

/** Checks `required` and every rule in `validation`. */
export function checkRules(
	fields: readonly FieldShape[],
	values: Values,
	checkPattern: PatternCheck,
): Issue[] {
	const issues: Issue[] = [];
	mapValues(fields, values, (value, field, path) => {
		const parsed = parseValue(value, field);
		const brokenRule = (): string | undefined =>
			typeOf(field).brokenRule?.(parsed, field, checkPattern);
		let message: string | undefined;
		if (parsed instanceof Refusal) message = parsed.message;
		else if (!isEmptyValue(parsed, field)) message = brokenRule();
		else if (isRequired(field)) message = `${field.label} is required.`;
		else if (Array.isArray(parsed)) message = brokenRule();
		if (message) issues.push({ path, message });
		return parsed instanceof Refusal ? undefined : parsed;
	});
	return issues;
}

/** Gives each field that was left out its default. An explicit `null` stays. */
export function withDefaults(fields: readonly FieldShape[], values: Values): Values {
	return mapValues(fields, values, (value, field) =>
		value === undefined ? structuredClone(field.defaultValue) : value,
	);
}

/** Fills the empty fields that can be made from others. */
export function withDerivedValues(fields: readonly FieldShape[], values: Values): Values {
	return mapValues(fields, values, (value, field, _path, siblings) => {
		const type = typeOf(field);
		return type.derive && isEmptyValue(value, field) ? type.derive(field, siblings) : value;
	});
}

/** The values as readers get them. */
export function presentValues(
	fields: readonly FieldShape[],
	values: Values,
	presenter: Presenter,
): Values {
	return mapValues(fields, values, (value, field) => {
		const type = typeOf(field);
		return type.present ? type.present(value, presenter) : value;
	});
}

/** The values with the entries that they refer to in place of the ids, or null where `find` has none. */
export function populateValues(
	fields: readonly FieldShape[],
	values: Values,
	find: (collection: string, id: string) => unknown,
): Values {
	return mapValues(fields, values, (value, field) => {
		const type = typeOf(field);
		if (!type.populate || value === undefined) return value;
		return type.populate(value, (id) => find(field.options?.collection ?? "", id)) ?? null;
	});
}

export function collect<Found>(
	fields: readonly FieldShape[],
	values: Values,
	find: (value: unknown, field: FieldShape, path: Path) => Found[],
): Found[] {
	const found: Found[] = [];
	mapValues(fields, values, (value, field, path) => {
		const parsed = parseValue(value, field);
		if (parsed === null || parsed instanceof Refusal) return undefined;
		for (const one of find(parsed, field, path)) found.push(one);
		return parsed;
	});
	return found;
}

export function findReferences(
	fields: readonly FieldShape[],
	values: Values,
): (Reference & { path: Path })[] {
	return collect(
		fields,
		values,
		(value, field, path) =>
			typeOf(field)
				.references?.(value, field)
				.map((reference) => ({ ...reference, path })) ?? [],
	);
}

/** The prose in the values, a line for each field that has any. */
export function textOf(fields: readonly FieldShape[], values: Values): string {
	return collect(fields, values, (value, field) => [typeOf(field).text?.(value)])
		.filter(Boolean)
		.join("\n");
}
