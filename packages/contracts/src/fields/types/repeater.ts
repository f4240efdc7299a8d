import type { FieldTypeDefinition } from "../definition.js";
import { type FieldShape, shapeOf, type Values } from "../field.js";
import { itemList } from "../item-list.js";

function subFieldsOf(field: FieldShape): FieldShape[] {
	return field.validation?.subFields?.map(shapeOf) ?? [];
}

export const repeaterField: FieldTypeDefinition<Values[]> = {
	...itemList((_item, field) => subFieldsOf(field)),
	typeScript: (field, typeOfItem) => `${typeOfItem(subFieldsOf(field))}[]`,
	innerFields: (field) => [{ path: ["validation", "subFields"], fields: subFieldsOf(field) }],
};
