import { expected, type FieldTypeDefinition } from "../definition.js";

export const booleanField: FieldTypeDefinition<boolean> = {
	column: () => "INTEGER",
	indexable: true,
	// Clients of the original EmDash read 0 and 1, and send them back.
	parse: (input) =>
		typeof input === "boolean" || input === 0 || input === 1
			? Boolean(input)
			: expected("true or false", input),
	adopt: (input) => (input === "true" || input === "false" ? input === "true" : input),
	encode: (value) => (value ? 1 : 0),
	decode: (stored) => Number(stored) !== 0,
	typeScript: () => "boolean",
};
