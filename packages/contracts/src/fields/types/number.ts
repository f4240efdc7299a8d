import { describeValue } from "../../issue.js";
import { expected, type FieldTypeDefinition, Refusal } from "../definition.js";
import { numberRules } from "../rules.js";

export const numberField: FieldTypeDefinition<number> = {
	...numberRules,
	column: () => "REAL",
	indexable: true,
	// Adding zero turns -0, which JSON cannot carry, into 0.
	parse: (input) =>
		typeof input === "number" && Number.isFinite(input) ? input + 0 : expected("a number", input),
	adopt(input) {
		if (typeof input === "boolean") return Number(input);
		if (typeof input !== "string" || !Number.isFinite(Number(input))) return input;
		return String(Number(input)) === input
			? Number(input)
			: new Refusal(
					`${describeValue(input)} would become ${Number(input)}. Write it that way first.`,
				);
	},
	encode: (value) => value,
	decode: (stored) => Number(stored),
	typeScript: () => "number",
};
