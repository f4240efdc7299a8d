import { expected, type FieldTypeDefinition } from "../definition.js";
import { numberField } from "./number.js";

export const integerField: FieldTypeDefinition<number> = {
	...numberField,
	column: () => "INTEGER",
	manifestKind: "number",
	parse: (input, field) =>
		Number.isSafeInteger(input)
			? numberField.parse(input, field)
			: expected(
					Number.isInteger(input) ? `within ±${Number.MAX_SAFE_INTEGER}` : "a whole number",
					input,
				),
};
