import { textColumn } from "../columns.js";
import type { FieldTypeDefinition } from "../definition.js";
import { textRules } from "../rules.js";

export const textField: FieldTypeDefinition<string> = {
	...textColumn,
	...textRules,
	servesAs: "titleField",
	manifestKind: "richText",
	text: (value) => value,
};
