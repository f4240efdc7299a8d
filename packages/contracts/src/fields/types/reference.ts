import { jsonColumn, textColumn } from "../columns.js";
import { expected, type FieldTypeDefinition } from "../definition.js";
import type { FieldShape } from "../field.js";
import { listRules, parseTextList, textListConversion } from "../rules.js";

function isMultiple(field: FieldShape): boolean {
	return field.options?.allowMultiple === true;
}

export const referenceField: FieldTypeDefinition<string | string[]> = {
	column: (field) => (isMultiple(field) ? "JSON" : "TEXT"),
	indexable: true,
	isList: isMultiple,
	parse(input, field) {
		if (isMultiple(field)) return parseTextList(input, "a list of entry ids");
		if (typeof input !== "string") return expected("an entry id", input);
		return input === "" ? null : textColumn.parse(input);
	},
	...textListConversion,
	adopt: (input, field) => (isMultiple(field) ? textListConversion.adopt(input) : input),
	isEmpty: (value) => value.length === 0,
	brokenRule: (value, field) =>
		Array.isArray(value) ? listRules.brokenRule(value, field) : undefined,
	checkSettings: (field) =>
		field.options?.collection
			? listRules.checkSettings(field)
			: [{ path: ["options", "collection"], message: "Name the collection to refer to." }],
	encode: (value) => (Array.isArray(value) ? jsonColumn.encode(value) : value),
	decode: (stored, field) => (isMultiple(field) ? jsonColumn : textColumn).decode(stored),
	populate: (value, find) =>
		Array.isArray(value)
			? value.flatMap((id: unknown) => find(String(id)) ?? [])
			: typeof value === "string"
				? find(value)
				: undefined,
	typeScript: (field) => (isMultiple(field) ? "string[]" : "string"),
	references: (value, field) =>
		[value]
			.flat()
			.map((id) => ({ kind: "entry", collection: field.options?.collection ?? "", id })),
};
