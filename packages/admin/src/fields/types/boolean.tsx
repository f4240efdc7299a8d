import { ToggleRight } from "lucide-react";

import { m } from "../../messages/index.js";
import { Toggle } from "../../ui/toggle.js";
import type { FieldKind } from "../field-kind.js";

export const booleanKind: FieldKind = {
	icon: ToggleRight,
	Input: ({ value, onChange, labelling: { label, error }, readOnly }) => (
		<Toggle
			label={label}
			error={error}
			isOn={Boolean(value)}
			readOnly={readOnly}
			onChange={onChange}
		/>
	),
	Cell: ({ value }) => (value ? m.fields.yes : m.fields.no),
};
