import type { FieldShape } from "@emdash-cms/contracts";
import { type ReactNode, useState } from "react";

import { m } from "../../messages/index.js";
import { TextField } from "../../ui/text-field.js";
import type { SettingsProps } from "../field-kind.js";
import { NumberBox, type NumberForm } from "./number-box.js";

/** The field with one key of `validation` or `options` set, or removed by `null`. Others stay. */
export function withSetting<Shape extends FieldShape>(
	field: Shape,
	group: "validation" | "options",
	key: string,
	value: unknown,
): Shape {
	const { [key]: _replaced, ...others } = field[group] ?? {};
	return { ...field, [group]: value === null ? others : { ...others, [key]: value } };
}

interface RangeProps extends SettingsProps {
	/** The two rules, with their labels. */
	labels: Record<string, string>;
	form: NumberForm;
}

export function RangeSettings({ field, onChange, issues, labels, form }: RangeProps): ReactNode {
	return (
		<div className="columns">
			{Object.entries(labels).map(([rule, label]) => (
				<NumberBox
					key={rule}
					label={label}
					form={form}
					placeholder={m.fields.noLimit}
					value={field.validation?.[rule]}
					error={issues.get(`validation.${rule}`)}
					onChange={(value) => onChange(withSetting(field, "validation", rule, value))}
				/>
			))}
		</div>
	);
}

export const ITEM_RULES = ["minItems", "maxItems"];

export function ItemCountSettings(props: SettingsProps): ReactNode {
	return <RangeSettings {...props} form="count" labels={m.fields.itemLimits} />;
}

interface ListRuleProps extends SettingsProps {
	rule: "options" | "allowedMimeTypes";
	label: string;
	hint: string;
}

/** A rule that is a list of texts, edited as one on each line. */
export function ListRuleSettings(props: ListRuleProps): ReactNode {
	const { field, onChange, issues, rule, label, hint } = props;
	const [text, setText] = useState(field.validation?.[rule]?.join("\n") ?? "");
	function type(typed: string): void {
		const lines = typed.split("\n").flatMap((line) => line.trim() || []);
		setText(typed);
		onChange(withSetting(field, "validation", rule, lines.length > 0 ? lines : null));
	}
	return (
		<TextField
			label={label}
			hint={hint}
			rows={4}
			value={text}
			error={issues.get(`validation.${rule}`)}
			onChange={type}
		/>
	);
}

export function ChoiceSettings(props: SettingsProps): ReactNode {
	return (
		<ListRuleSettings
			{...props}
			rule="options"
			label={m.fields.choices}
			hint={m.fields.choicesHint}
		/>
	);
}
