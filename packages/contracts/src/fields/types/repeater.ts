import { isRecord } from "../../record.js";
import { jsonProblem } from "../../storable.js";
import { jsonColumn } from "../columns.js";
import { expected, type FieldTypeDefinition, Refusal } from "../definition.js";
import { type FieldShape, shapeOf, type Values } from "../field.js";
import { listRules } from "../rules.js";

function subFieldsOf(field: FieldShape): FieldShape[] {
	return field.validation?.subFields?.map(shapeOf) ?? [];
}

export const repeaterField: FieldTypeDefinition<Values[]> = {
	...jsonColumn,
	...listRules,
	parse(input) {
		if (!Array.isArray(input) || !input.every(isRecord))
			return expected("a list of objects", input);
		const problem = jsonProblem(input);
		return problem ? new Refusal(problem) : input;
	},
	isEmpty: (items) => items.length === 0,
	typeScript: (field, typeOfItem) => `${typeOfItem(subFieldsOf(field))}[]`,
	innerFields: (field) => [{ path: ["validation", "subFields"], fields: subFieldsOf(field) }],
	mapItems(items, field, visit) {
		const fields = subFieldsOf(field);
		return Array.isArray(items)
			? items.map((item: unknown, index) => (isRecord(item) ? visit(item, fields, [index]) : item))
			: items;
	},
};
