import type { ReactNode } from "react";

import { FormField } from "../../ui/form-field.js";
import { Toggle, toggled } from "../../ui/toggle.js";
import { distinct, type Input, type InputProps } from "./input.js";

function CheckboxView({ element, value, onChange, readOnly }: InputProps<"checkbox">): ReactNode {
	const ticked: unknown[] = Array.isArray(value) ? value : [];
	return (
		<FormField label={element.label} isGroup>
			<div className="choice-grid">
				{distinct(element.options).map((option) => (
					<Toggle
						key={option.value}
						look="checkbox"
						label={option.label}
						isOn={ticked.includes(option.value)}
						onChange={(isOn) => onChange(toggled(ticked, option.value, isOn))}
						readOnly={readOnly}
					/>
				))}
			</div>
		</FormField>
	);
}

export const checkbox: Input<"checkbox"> = { holds: Array.isArray, blank: [], View: CheckboxView };
