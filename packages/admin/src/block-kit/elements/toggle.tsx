import { Toggle } from "../../ui/toggle.js";
import type { Input } from "./input.js";

export const toggle: Input<"toggle"> = {
	holds: (value) => typeof value === "boolean",
	blank: false,
	View: ({ element, value, onChange, readOnly }) => (
		<Toggle
			label={element.label}
			hint={element.description}
			isOn={value === true}
			onChange={onChange}
			readOnly={readOnly}
		/>
	),
};
