import { CircleChevronDown } from "lucide-react";

import { m } from "../../messages/index.js";
import { SelectField } from "../../ui/select-field.js";
import type { FieldKind } from "../field-kind.js";
import { asText, ProseCell } from "../parts/plain-text.js";
import { ChoiceSettings } from "../parts/settings.js";

export const selectKind: FieldKind = {
	icon: CircleChevronDown,
	rules: ["options"],
	Input: ({ field, value, onChange, labelling, readOnly }) => (
		<SelectField
			{...labelling}
			emptyLabel={labelling.isRequired ? m.fields.choose : m.common.none}
			choices={Array.from(new Set(field.validation?.options), (label) => ({ value: label, label }))}
			value={asText(value)}
			readOnly={readOnly}
			onChange={(choice) => onChange(choice || null)}
		/>
	),
	Settings: ChoiceSettings,
	Cell: ProseCell,
};
