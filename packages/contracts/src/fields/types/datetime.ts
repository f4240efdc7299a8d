import { INSTANT_EXAMPLE, toInstant } from "../../instant.js";
import { textColumn } from "../columns.js";
import { expected, type FieldTypeDefinition } from "../definition.js";
import { checkOrder, settingIssue } from "../rules.js";

const EXPECTED = `an ISO 8601 time like ${INSTANT_EXAMPLE}`;

export const datetimeField: FieldTypeDefinition<string> = {
	...textColumn,
	indexable: true,
	servesAs: "dateField",
	parse: (input) => (input === "" ? null : (toInstant(input) ?? expected(EXPECTED, input))),
	brokenRule(value, { validation }) {
		const min = toInstant(validation?.min);
		const max = toInstant(validation?.max);
		if (min !== undefined && value < min) return `Must not be before ${min}.`;
		if (max !== undefined && value > max) return `Must not be after ${max}.`;
		return undefined;
	},
	checkSettings({ validation = {} }) {
		for (const rule of ["min", "max"] as const) {
			const bound = validation[rule];
			if (bound !== undefined && toInstant(bound) === undefined) {
				return settingIssue(rule, expected(EXPECTED, bound).message);
			}
		}
		return checkOrder(["min", toInstant(validation.min)], ["max", toInstant(validation.max)]);
	},
};
