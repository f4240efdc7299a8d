import { type ReactNode, useId, useState } from "react";

import { isBlank, type JsonObject, own } from "../json.js";
import { m } from "../messages.js";
import type { Options } from "../options.js";
import { afterClick } from "./after-click.js";
import { canShow, Control, CONTROL_TYPES, type ControlSpec } from "./control.js";
import { Heading, Hint } from "./heading.js";
import { Misfit } from "./misfit.js";

export interface SubField extends ControlSpec {
	key: string;
	label: string;
	required: boolean;
	helpText?: string;
	defaultValue: unknown;
	prefix?: string;
	suffix?: string;
}

export function readSubFields(options: Options): SubField[] {
	return options.keyed("fields", (field) => {
		const type = field.oneOf("type", CONTROL_TYPES);
		return {
			type,
			required: field.flag("required"),
			helpText: field.text("helpText"),
			defaultValue: field.any("defaultValue") ?? (type === "boolean" ? false : undefined),
			placeholder: field.text("placeholder"),
			...(type === "textarea" && { rows: field.number("rows") }),
			...(type === "select" && { choices: field.choices("options") }),
			...(type === "number" && {
				min: field.number("min"),
				max: field.number("max"),
				step: field.number("step"),
				prefix: field.text("prefix"),
				suffix: field.text("suffix"),
			}),
		};
	});
}

export function withDefaults(fields: readonly SubField[], stored: JsonObject): JsonObject {
	const defaults = fields
		.filter(({ key, defaultValue }) => defaultValue !== undefined && !Object.hasOwn(stored, key))
		.map(({ key, defaultValue }) => [key, defaultValue]);
	return { ...stored, ...Object.fromEntries(defaults) };
}

function problemOf(control: HTMLElement | null, field: SubField, value: unknown): string {
	if (control instanceof HTMLInputElement && !control.validity.valid) {
		return control.validity.patternMismatch ? m.notHex : control.validationMessage;
	}
	return field.required && isBlank(value) ? m.fillIn : "";
}

interface SubFieldProps {
	field: SubField;
	value: unknown;
	onChange: (value: unknown) => void;
}

function SubFieldInput({ field, value, onChange }: SubFieldProps): ReactNode {
	const { type, label, required, helpText, prefix, suffix } = field;
	const id = useId();
	const [problem, setProblem] = useState("");
	const check = (): void => setProblem(problemOf(document.getElementById(id), field, value));
	function change(next: unknown): void {
		setProblem("");
		onChange(next);
	}

	if (!canShow(field, value)) {
		return (
			<div className="field" data-type="misfit">
				<Heading label={label} required={required} />
				<Misfit label={label} value={value} onClear={() => onChange(null)} />
			</div>
		);
	}
	const described = Object.entries({ prefix, suffix, problem, helpText })
		.flatMap(([part, text]) => (text ? id + part : []))
		.join(" ");
	return (
		<div className="field" data-type={type} onBlur={() => afterClick(check)}>
			<Heading label={label} htmlFor={id} required={required} />
			<div className="field-kit-control">
				{prefix && <bdi id={`${id}prefix`}>{prefix}</bdi>}
				<Control
					id={id}
					role={type === "boolean" ? "switch" : undefined}
					aria-required={required || undefined}
					aria-invalid={problem ? true : undefined}
					aria-describedby={described || undefined}
					spec={field}
					value={value}
					onChange={change}
				/>
				{suffix && <bdi id={`${id}suffix`}>{suffix}</bdi>}
			</div>
			<Hint id={`${id}problem`} isError>
				{problem}
			</Hint>
			<Hint id={`${id}helpText`}>{helpText}</Hint>
		</div>
	);
}

interface SubFieldsProps {
	fields: readonly SubField[];
	value: JsonObject;
	onChange: (value: JsonObject) => void;
}

/** Defaults are shown at once, and stored with the first edit. Keys of no sub-field are kept. */
export function SubFields({ fields, value, onChange }: SubFieldsProps): ReactNode {
	const shown = withDefaults(fields, value);
	return (
		<div className="field-kit-fields">
			{fields.map((field) => (
				<SubFieldInput
					key={field.key}
					field={field}
					value={own(shown, field.key)}
					onChange={(next) => onChange({ ...shown, [field.key]: next })}
				/>
			))}
		</div>
	);
}
