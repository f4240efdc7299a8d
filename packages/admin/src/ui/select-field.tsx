import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";

import { FormField, type Labelling } from "./form-field.js";

export interface Choice {
	value: string;
	label: string;
}

interface SelectFieldProps extends Labelling {
	value: string;
	onChange: (value: string) => void;
	choices: readonly Choice[];
	/** Names the choice of nothing, whose value is `""`. Without it there is no such choice. */
	emptyLabel?: string;
	readOnly?: boolean;
}

export function SelectField(props: SelectFieldProps): ReactNode {
	const { value, onChange, choices, emptyLabel, readOnly } = props;
	// Otherwise the browser would show the first choice in place of a value that is not offered.
	const isUnlisted = value !== "" && !choices.some((choice) => choice.value === value);
	return (
		<FormField {...props}>
			{(control) => (
				<div className="select">
					<select
						{...control}
						className="control"
						value={value}
						disabled={readOnly}
						onChange={(event) => onChange(event.target.value)}
					>
						{emptyLabel !== undefined && <option value="">{emptyLabel}</option>}
						{isUnlisted && <option value={value}>{value}</option>}
						{choices.map((choice) => (
							<option key={choice.value} value={choice.value}>
								{choice.label}
							</option>
						))}
					</select>
					<ChevronDown />
				</div>
			)}
		</FormField>
	);
}
