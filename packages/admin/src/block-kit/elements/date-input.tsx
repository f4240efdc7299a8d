import { TextField } from "../../ui/text-field.js";
import { type Input, textOf } from "./input.js";

const DAY = /^\d{4,6}-\d\d-\d\d/;

export const dateInput: Input<"date_input"> = {
	holds: (value) => value === "" || DAY.test(textOf(value)),
	isTyped: true,
	View: ({ element, value, onChange, readOnly }) => (
		<TextField
			type="date"
			label={element.label}
			value={DAY.exec(textOf(value))?.[0] ?? ""}
			onChange={onChange}
			readOnly={readOnly}
		/>
	),
};
