import { isRecord } from "../record.js";
import { jsonProblem } from "../storable.js";
import { jsonColumn } from "./columns.js";
import { expected, type FieldTypeDefinition, Refusal } from "./definition.js";
import type { FieldShape, Values } from "./field.js";
import { listRules } from "./rules.js";

export function parseItems(input: unknown): Values[] | Refusal {
	if (!Array.isArray(input) || !input.every(isRecord)) return expected("a list of objects", input);
	const problem = jsonProblem(input);
	return problem ? new Refusal(problem) : input;
}

/** For types whose value is a list of objects with fields of their own. */
export function itemList(
	itemFields: (item: Values, field: FieldShape) => FieldShape[] | undefined,
): Omit<FieldTypeDefinition<Values[]>, "typeScript"> {
	return {
		...jsonColumn,
		...listRules,
		parse: parseItems,
		isEmpty: (items) => items.length === 0,
		itemFields,
		mapItems: (items, field, visit) =>
			Array.isArray(items)
				? items.map((item: unknown, index) =>
						isRecord(item) ? visit(item, itemFields(item, field) ?? [], [index]) : item,
					)
				: items,
	};
}
