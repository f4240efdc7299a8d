import { ownValue } from "../../record.js";
import { slugify } from "../../slug.js";
import { textColumn } from "../columns.js";
import { expected, type FieldTypeDefinition } from "../definition.js";
import { isRequired } from "../field.js";
import { textRules } from "../rules.js";

export const slugField: FieldTypeDefinition<string> = {
	...textColumn,
	...textRules,
	servesAs: "titleField",
	indexable: true,
	manifestKind: "string",
	parse: (input) => (typeof input === "string" ? slugify(input) : expected("text", input)),
	derive(field, siblings) {
		const source = field.options?.source ?? (isRequired(field) ? "title" : undefined);
		const text = typeof source === "string" ? ownValue(siblings, source) : undefined;
		return typeof text === "string" ? slugify(text) : undefined;
	},
};
