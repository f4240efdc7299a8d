import { Calendar } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { formatInstant, Time } from "../../ui/time.js";
import type { FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import { InstantBox } from "../parts/instant-box.js";
import { limitsHint } from "../parts/limits-hint.js";
import { withSetting } from "../parts/settings.js";

function DatetimeInput({ field, value, onChange, labelling, readOnly }: InputProps): ReactNode {
	const { timeZone } = useSite();
	const { min, max } = field.validation ?? {};
	return (
		<InstantBox
			{...labelling}
			className="short-field"
			hint={limitsHint(min, max, m.fields.dateRange, (limit: string) =>
				formatInstant(limit, timeZone),
			)}
			value={value}
			readOnly={readOnly}
			onChange={onChange}
		/>
	);
}

function DatetimeSettings({ field, onChange, issues }: SettingsProps): ReactNode {
	return (
		<div className="columns">
			{Object.entries(m.fields.dateLimits).map(([rule, label]) => (
				<InstantBox
					key={rule}
					label={label}
					value={field.validation?.[rule]}
					error={issues.get(`validation.${rule}`)}
					onChange={(value) => onChange(withSetting(field, "validation", rule, value))}
				/>
			))}
		</div>
	);
}

export const datetimeKind: FieldKind = {
	icon: Calendar,
	rules: ["min", "max"],
	Input: DatetimeInput,
	Settings: DatetimeSettings,
	Cell: ({ value }) => <Time instant={String(value)} format="exact" />,
};
