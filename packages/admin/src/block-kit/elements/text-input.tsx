import { TextField } from "../../ui/text-field.js";
import { type Input, isText, textOf } from "./input.js";

export const textInput: Input<"text_input"> = {
	holds: isText,
	isTyped: true,
	View: ({ element, value, onChange, readOnly }) => (
		<TextField
			label={element.label}
			placeholder={element.placeholder}
			// A single line would drop the breaks of a stored value.
			rows={element.multiline || textOf(value).includes("\n") ? 4 : undefined}
			value={textOf(value)}
			onChange={onChange}
			readOnly={readOnly}
		/>
	),
};
