import { textColumn } from "../columns.js";
import type { FieldTypeDefinition } from "../definition.js";
import { choiceRules } from "../rules.js";

export const selectField: FieldTypeDefinition<string> = {
	...textColumn,
	...choiceRules,
	indexable: true,
	text: (value) => value,
};
