import { formatIssue, type Path } from "../issue.js";
import { ownValue } from "../record.js";
import { Refusal } from "./definition.js";
import { type FieldShape, formerSlug, type Values } from "./field.js";
import { typeOf } from "./registry.js";
import { isEmptyValue, isExtraKey } from "./values.js";

export interface Conversion {
	value: unknown;
	/** Why there is no lossless result, in which case `value` must not be used. */
	refusal?: string;
	/** Keys and kinds that stay in the value although the new definition does not show them. */
	stranded: string[];
}

/** What a value is read as when no definition describes it. */
const UNTYPED: FieldShape = { slug: "", label: "", type: "json" };

export function isSameType(a: FieldShape, b: FieldShape): boolean {
	return a.type === b.type && typeOf(a).column(a) === typeOf(b).column(b);
}

function take(input: unknown, field: FieldShape): unknown {
	const type = typeOf(field);
	const adopted = type.adopt ? type.adopt(input, field) : input;
	return adopted instanceof Refusal ? adopted : type.parse(adopted, field);
}

function retype(value: unknown, from: FieldShape, to: FieldShape): unknown {
	if (isEmptyValue(value, from)) {
		const kept = typeOf(to).parse(value, to);
		return kept === value && isEmptyValue(kept, to) ? kept : null;
	}
	const taken = take(value, to);
	if (!(taken instanceof Refusal)) return taken;
	const simpler = typeOf(from).simplify?.(value);
	if (simpler === undefined) return taken;
	return simpler instanceof Refusal ? simpler : take(simpler, to);
}

class Converter {
	refusal: string | undefined;
	readonly stranded = new Set<string>();

	value(stored: unknown, from: FieldShape, to: FieldShape, path: Path): unknown {
		if (stored === null || stored === undefined) return stored;
		const value = isSameType(from, to) ? stored : retype(stored, from, to);
		if (value instanceof Refusal) return this.#refuse(path, value.message);
		return (
			typeOf(to).mapItems?.(value, to, (item, _fields, at) =>
				this.#item(item, from, to, [...path, ...at]),
			) ?? value
		);
	}

	#refuse(path: Path, message: string): null {
		this.refusal ??= formatIssue({ path, message });
		return null;
	}

	#item(stored: Values, from: FieldShape, to: FieldShape, path: Path): Values {
		const before = typeOf(from).itemFields?.(stored, from);
		const item = { ...(typeOf(to).carryItem?.(stored, from, to) ?? stored) };
		const after = typeOf(to).itemFields?.(item, to);
		const isNewType = from.type !== to.type;
		if (!after) {
			if (isNewType) this.#refuse(path, "Is of a kind that the field does not have.");
			else if (before) this.stranded.add(String(stored._type));
			return item;
		}

		const shown = new Set<string>();
		for (const field of after) {
			const source = formerSlug(field, before ?? []);
			const value = ownValue(stored, source);
			shown.add(source);
			if (source !== field.slug && !after.some(({ slug }) => slug === source)) delete item[source];
			// A new field that takes over a renamed one's slug starts empty.
			const isTaken = after.some(
				(other) => other !== field && formerSlug(other, before ?? []) === field.slug,
			);
			if (isTaken) delete item[field.slug];
			if (isTaken || value === undefined) continue;
			if (source !== field.slug && (ownValue(stored, field.slug) ?? null) !== null) {
				this.#refuse([...path, field.slug], `Holds a value already, beside "${source}".`);
			}
			const old = before?.find(({ slug }) => slug === source) ?? UNTYPED;
			item[field.slug] = this.value(value, old, field, [...path, source]);
		}
		for (const [key, value] of Object.entries(stored)) {
			if (shown.has(key) || isExtraKey(key) || value === null) continue;
			if (isNewType || before?.some(({ slug }) => slug === key)) this.stranded.add(key);
		}
		return item;
	}
}

/**
 * A stored value of the field `from`, as the field `to` holds it. The new type is asked to take the
 * value, and then its simpler form. Fields inside it are converted and renamed in the same way.
 */
export function convertValue(stored: unknown, from: FieldShape, to: FieldShape): Conversion {
	const converter = new Converter();
	const value = converter.value(stored, from, to, []);
	return { value, refusal: converter.refusal, stranded: [...converter.stranded] };
}
