import { describeValue } from "../../issue.js";
import { ownValue } from "../../record.js";
import { slugify } from "../../slug.js";
import { textColumn } from "../columns.js";
import { expected, type FieldTypeDefinition, Refusal } from "../definition.js";
import { type FieldShape, isRequired } from "../field.js";
import { textRules } from "../rules.js";

function sourceOf(field: FieldShape): unknown {
	return field.options?.source ?? (isRequired(field) ? "title" : undefined);
}

export const slugField: FieldTypeDefinition<string> = {
	...textColumn,
	...textRules,
	servesAs: "titleField",
	indexable: true,
	manifestKind: "string",
	parse: (input) => (typeof input === "string" ? slugify(input) : expected("text", input)),
	adopt(input) {
		const text = textColumn.adopt(input);
		return typeof text === "string" && slugify(text) !== text
			? new Refusal(
					`${describeValue(text)} would become ${describeValue(slugify(text))}. Write it that way first.`,
				)
			: text;
	},
	followSibling: (field, from, to) =>
		sourceOf(field) === from ? { ...field.options, source: to } : undefined,
	derive(field, siblings) {
		const source = sourceOf(field);
		const text = typeof source === "string" ? ownValue(siblings, source) : undefined;
		return typeof text === "string" ? slugify(text) : undefined;
	},
};
