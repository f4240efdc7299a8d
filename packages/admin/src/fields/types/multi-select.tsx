import { ListChecks } from "lucide-react";
import type { ReactNode } from "react";

import { FormField } from "../../ui/form-field.js";
import { Toggle, toggled } from "../../ui/toggle.js";
import type { FieldKind, InputProps } from "../field-kind.js";
import { itemsHint } from "../parts/limits-hint.js";
import { ProseCell } from "../parts/plain-text.js";
import { ChoiceSettings, ITEM_RULES, ItemCountSettings } from "../parts/settings.js";

function MultiSelectInput({ field, value, onChange, labelling, readOnly }: InputProps): ReactNode {
	const chosen = Array.isArray(value) ? value.map(String) : [];
	// A stored choice that is no longer offered must be seen, or it could not be taken off.
	const shown = new Set([...(field.validation?.options ?? []), ...chosen]);
	return (
		<FormField {...labelling} isGroup hint={itemsHint(field)}>
			<div className="choice-grid">
				{Array.from(shown, (choice) => (
					<Toggle
						key={choice}
						look="checkbox"
						label={choice}
						isOn={chosen.includes(choice)}
						readOnly={readOnly}
						onChange={(isOn) => onChange(toggled(chosen, choice, isOn))}
					/>
				))}
			</div>
		</FormField>
	);
}

export const multiSelectKind: FieldKind = {
	icon: ListChecks,
	rules: ["options", ...ITEM_RULES],
	Input: MultiSelectInput,
	Settings: (props) => (
		<>
			<ChoiceSettings {...props} />
			<ItemCountSettings {...props} />
		</>
	),
	Cell: ProseCell,
};
