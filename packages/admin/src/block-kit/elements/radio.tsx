import { type ReactNode, useId } from "react";

import { FormField } from "../../ui/form-field.js";
import { distinct, type Input, type InputProps, isText, textOf } from "./input.js";

function RadioView({ element, value, onChange, readOnly }: InputProps<"radio">): ReactNode {
	const name = useId();
	return (
		<FormField label={element.label} isGroup>
			<div className="choice-grid">
				{distinct(element.options).map((option, index) => (
					<div key={option.value} className="toggle">
						<input
							id={`${name}${index}`}
							type="radio"
							name={name}
							checked={isText(value) && option.value === textOf(value)}
							disabled={readOnly}
							onChange={() => onChange(option.value)}
						/>
						<label htmlFor={`${name}${index}`}>{option.label}</label>
					</div>
				))}
			</div>
		</FormField>
	);
}

export const radio: Input<"radio"> = { holds: isText, View: RadioView };
