import type { LucideIcon } from "lucide-react";

import { LOCALE, m } from "../../messages/index.js";
import type { FieldKind } from "../field-kind.js";
import { limitsHint } from "./limits-hint.js";
import { NumberBox, type NumberForm } from "./number-box.js";
import { RangeSettings } from "./settings.js";

const numbers = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 20, useGrouping: "min2" });

export function numericKind(icon: LucideIcon, form: NumberForm): FieldKind {
	return {
		icon,
		rules: ["min", "max"],
		Input: ({ field: { validation }, value, onChange, labelling, readOnly }) => (
			<NumberBox
				{...labelling}
				className="short-field"
				hint={limitsHint(validation?.min, validation?.max, m.fields.valueRange)}
				form={form}
				value={value}
				readOnly={readOnly}
				onChange={onChange}
			/>
		),
		Settings: (props) => <RangeSettings {...props} form="decimal" labels={m.fields.valueLimits} />,
		Cell: ({ value }) => numbers.format(Number(value)),
	};
}
