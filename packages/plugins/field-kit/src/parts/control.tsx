import type { AriaAttributes, ReactNode } from "react";

import { isBlank, textOf } from "../json.js";
import { m } from "../messages.js";
import type { Choice } from "../options.js";

export const CONTROL_TYPES = [
	"text",
	"textarea",
	"number",
	"boolean",
	"select",
	"date",
	"color",
	"url",
] as const;

export interface ControlSpec {
	type: (typeof CONTROL_TYPES)[number];
	label?: string;
	placeholder?: string;
	rows?: number;
	min?: number;
	max?: number;
	step?: number;
	choices?: Choice[];
}

interface ControlProps extends AriaAttributes {
	id?: string;
	role?: "switch";
	spec: ControlSpec;
	value: unknown;
	onChange: (value: unknown) => void;
}

const HEX_COLOUR = "#(?:[0-9a-fA-F]{3}){1,2}";

function isDate(text: string): boolean {
	const input = Object.assign(document.createElement("input"), { type: "date" });
	input.value = text;
	return input.value === text;
}

/** Whether the control can show a stored value as it is. */
export function canShow({ type }: ControlSpec, value: unknown): boolean {
	if (isBlank(value)) return true;
	if (type === "number") return typeof value === "number";
	if (type === "boolean") return typeof value === "boolean";
	if (type === "date") return typeof value === "string" && isDate(value);
	if (typeof value !== "string") return typeof value === "number";
	// An input of one line drops line breaks.
	return type === "textarea" || !/[\n\r]/.test(value);
}

function Select({ spec, value, onChange, ...rest }: ControlProps): ReactNode {
	const { choices: listed = [], placeholder } = spec;
	const text = isBlank(value) ? "" : textOf(value);
	const offered = listed.filter((choice) => choice.value !== "");
	const isListed = text === "" || offered.some((choice) => String(choice.value) === text);
	const choices = isListed ? offered : [...offered, { label: text, value }];
	const chosen = (given: string): unknown =>
		choices.find((choice) => textOf(choice.value) === given)?.value ?? "";
	return (
		<select {...rest} value={text} onChange={({ target }) => onChange(chosen(target.value))}>
			<option value="">{listed.find((choice) => choice.value === "")?.label ?? placeholder}</option>
			{choices.map((choice, place) => (
				<option key={place} value={textOf(choice.value)}>
					{choice.label}
				</option>
			))}
		</select>
	);
}

/** The picker takes six digits and nothing else. */
function pickedColour(text: string): string {
	if (!new RegExp(`^${HEX_COLOUR}$`).test(text)) return "#000000";
	return (text.length === 4 ? text.replaceAll(/\w/g, "$&$&") : text).toLowerCase();
}

/** The bare input for one value. An emptied number is null, and anything else that is emptied is "". */
export function Control(props: ControlProps): ReactNode {
	const { spec, value, onChange, ...rest } = props;
	const text = isBlank(value) ? "" : textOf(value);
	const typed = {
		...rest,
		value: text,
		placeholder: spec.placeholder,
		onChange: (event: { target: { value: string } }) => onChange(event.target.value),
	};
	switch (spec.type) {
		case "text":
			return <input {...typed} dir="auto" />;
		case "textarea":
			return <textarea {...typed} dir="auto" rows={spec.rows ?? 3} />;
		case "url":
			return <input {...typed} type="url" dir="ltr" />;
		case "date":
			return <input {...typed} type="date" />;
		case "select":
			return <Select {...props} />;
		case "boolean":
			return (
				<input
					{...rest}
					type="checkbox"
					checked={value === true}
					onChange={({ target }) => onChange(target.checked)}
				/>
			);
		case "number":
			return (
				<input
					{...typed}
					type="number"
					min={spec.min}
					max={spec.max}
					step={spec.step ?? "any"}
					// Given as a number, React leaves a half-typed "1.0" alone.
					value={typeof value === "number" ? value : ""}
					onChange={({ target }) => onChange(target.value === "" ? null : target.valueAsNumber)}
				/>
			);
		case "color":
			return (
				<>
					<input
						type="color"
						aria-label={m.pickColour(spec.label ?? "")}
						value={pickedColour(text)}
						data-unset={text === "" || undefined}
						onChange={typed.onChange}
					/>
					<input {...typed} dir="ltr" pattern={HEX_COLOUR} spellCheck={false} />
				</>
			);
	}
}
