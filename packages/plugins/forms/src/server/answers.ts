import * as z from "zod";

import { type Answer, type Field, hasOptions, type Kind, maxLengthOf } from "../form.js";
import type { StoredForm } from "./storage.js";

export const NOT_AN_EMAIL = "Enter an email address like name@example.com.";

const EMAIL_PART = String.raw`[^\s\p{C}@,;:<>()[\]\\".]+`;
const EMAIL = new RegExp(
	String.raw`^${EMAIL_PART}(?:\.${EMAIL_PART})*@${EMAIL_PART}(?:\.${EMAIL_PART})+$`,
	"u",
);

export function isEmail(text: string): boolean {
	return text.length <= 254 && EMAIL.test(text);
}

function isWebAddress(text: string): boolean {
	const address = /^https?:\/\//i.test(text) ? text : `https://${text}`;
	if (/\s/.test(text) || !URL.canParse(address)) return false;
	const { hostname, username } = new URL(address);
	return hostname.includes(".") && username === "";
}

const FORMATS: Partial<Record<Kind, [fits: (text: string) => boolean, problem: string]>> = {
	email: [isEmail, NOT_AN_EMAIL],
	url: [isWebAddress, "Enter a web address like example.com."],
	tel: [(text) => /(?:\p{Nd}\P{Nd}*){3}/u.test(text), "Enter a phone number."],
	number: [(text) => /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text), "Enter a number."],
	date: [(text) => z.iso.date().safeParse(text).success, "Enter a date like 2030-12-31."],
};

/** By the control's name, from a form's post or from JSON. A control that was left empty has none. */
export function postedValues(input: unknown): Map<string, string[]> {
	const textsOf = (given: unknown): string[] =>
		[given]
			.flat()
			.filter((value) => value !== null && value !== false)
			.map((value) => (typeof value === "string" ? value : JSON.stringify(value)))
			// A browser counts a line break as one character, and sends it as two.
			.map((text) => text.replaceAll(/\r\n?/g, "\n").trim())
			.filter(Boolean);
	return new Map(Object.entries(Object(input)).map(([name, given]) => [name, textsOf(given)]));
}

function problemOf({ kind, required, options }: Field, values: string[]): string | undefined {
	const [first] = values;
	if (first === undefined) {
		if (!required) return undefined;
		if (kind === "checkbox") return "Tick this box.";
		return hasOptions(kind) ? "Choose an option." : "Fill this in.";
	}
	if (values.length > 1 && kind !== "checkboxes") return "Give one answer.";
	if (hasOptions(kind)) {
		return values.every((value) => options.includes(value))
			? undefined
			: "Choose from these options.";
	}
	if (first.length > maxLengthOf(kind)) return `Use at most ${maxLengthOf(kind)} characters.`;
	const format = FORMATS[kind];
	return format && !format[0](first) ? format[1] : undefined;
}

function answerOf({ id: field, label, kind }: Field, values: string[]): Answer[] {
	const [first] = values;
	if (first === undefined) return [];
	if (kind === "checkboxes") return [{ field, label, value: [...new Set(values)] }];
	return [{ field, label, value: kind === "checkbox" ? "Yes" : first }];
}

/** `problems` are by the field's id. */
export function readAnswers(
	{ fields, removedFields }: StoredForm,
	posted: ReadonlyMap<string, string[]>,
): { answers: Answer[]; problems: Map<string, string> } {
	const valuesOf = (field: Field): string[] => posted.get(field.id) ?? [];
	const problems = new Map<string, string>();
	for (const field of fields) {
		const problem = problemOf(field, valuesOf(field));
		if (problem) problems.set(field.id, problem);
	}
	// A removed field cannot be shown again to be corrected, so it is never a reason to refuse.
	const late = removedFields.filter((field) => !problemOf(field, valuesOf(field)));
	const answers = [...fields, ...late].flatMap((field) => answerOf(field, valuesOf(field)));
	return { answers, problems };
}
