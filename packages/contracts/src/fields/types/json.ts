import { jsonProblem } from "../../storable.js";
import { jsonColumn } from "../columns.js";
import { type FieldTypeDefinition, Refusal } from "../definition.js";

export const jsonField: FieldTypeDefinition<unknown> = {
	...jsonColumn,
	parse(input) {
		const problem = jsonProblem(input);
		return problem ? new Refusal(problem) : input;
	},
	typeScript: () => "unknown",
};
