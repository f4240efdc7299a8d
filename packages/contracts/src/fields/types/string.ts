import { textColumn } from "../columns.js";
import type { FieldTypeDefinition } from "../definition.js";
import { textRules } from "../rules.js";

export const stringField: FieldTypeDefinition<string> = {
	...textColumn,
	...textRules,
	servesAs: "titleField",
	indexable: true,
	text: (value) => value,
};
