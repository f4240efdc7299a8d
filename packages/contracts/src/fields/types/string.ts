import { textColumn } from "../columns.js";
import { type FieldTypeDefinition, Refusal } from "../definition.js";
import { textRules } from "../rules.js";

export const stringField: FieldTypeDefinition<string> = {
	...textColumn,
	...textRules,
	servesAs: "titleField",
	indexable: true,
	// Its input has one line, and would drop the breaks at the next edit.
	adopt: (input) =>
		typeof input === "string" && /[\n\r]/.test(input)
			? new Refusal("Has more than one line.")
			: textColumn.adopt(input),
	text: (value) => value,
};
