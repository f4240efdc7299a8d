import { type FieldShape, textOf } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { TextField, type TextFieldProps } from "../../ui/text-field.js";
import type { CellProps, InputProps, SettingsProps } from "../field-kind.js";
import { RangeSettings, withSetting } from "./settings.js";

const CELL_CHARACTERS = 200;

export function asText(value: unknown): string {
	return typeof value === "string" ? value : "";
}

/** Counts against the field's limits. Typing past one is allowed, so that a paste is never cut. */
export function lengthNote({ validation }: FieldShape, text: string): string | undefined {
	const { minLength, maxLength } = validation ?? {};
	const length = Array.from(text).length;
	if (typeof minLength === "number" && length > 0 && length < minLength) {
		return m.fields.charactersShort(minLength - length);
	}
	if (typeof maxLength !== "number") return undefined;
	return length > maxLength
		? m.fields.charactersOver(length - maxLength)
		: m.fields.characters(length, maxLength);
}

export function PlainTextInput(props: InputProps & { box?: Partial<TextFieldProps> }): ReactNode {
	const { field, value, onChange, labelling, readOnly, box } = props;
	return (
		<TextField
			{...labelling}
			note={lengthNote(field, asText(value))}
			value={asText(value)}
			readOnly={readOnly}
			onChange={(text) => onChange(text === "" ? null : text)}
			{...box}
		/>
	);
}

export const TEXT_RULES = ["minLength", "maxLength", "pattern"];

export function PlainTextSettings(props: SettingsProps): ReactNode {
	const { field, onChange, issues } = props;
	return (
		<>
			<RangeSettings {...props} form="count" labels={m.fields.lengthLimits} />
			<TextField
				isCode
				label={m.fields.pattern}
				hint={m.fields.patternHint}
				value={field.validation?.pattern ?? ""}
				error={issues.get("validation.pattern")}
				onChange={(text) => onChange(withSetting(field, "validation", "pattern", text || null))}
			/>
		</>
	);
}

/** The start of the value's prose. */
export function ProseCell({ field, value }: CellProps): ReactNode {
	return (asText(value) || textOf([field], { [field.slug]: value })).slice(0, CELL_CHARACTERS);
}
