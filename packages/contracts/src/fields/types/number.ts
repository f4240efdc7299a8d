import { expected, type FieldTypeDefinition } from "../definition.js";
import { numberRules } from "../rules.js";

export const numberField: FieldTypeDefinition<number> = {
	...numberRules,
	column: () => "REAL",
	indexable: true,
	// Adding zero turns -0, which JSON cannot carry, into 0.
	parse: (input) =>
		typeof input === "number" && Number.isFinite(input) ? input + 0 : expected("a number", input),
	encode: (value) => value,
	decode: (stored) => Number(stored),
	typeScript: () => "number",
};
