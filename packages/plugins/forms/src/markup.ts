// A string, because the site's pages and the reply to a refused post show the same form.

import { type Field, maxLengthOf, type PublicForm } from "./form.js";

/** The controls that are not fields. No field's id starts with an underscore. */
export const CONTROLS = { trap: "_leave_empty", page: "_page", anchor: "_anchor" } as const;

export interface Placement {
	action: string;
	/** The path and query that a post without script returns to. */
	page: string;
	/** Starts every id, so that a page can hold several forms. */
	anchor: string;
}

/** What was typed, and why it was not taken. */
export interface Refusal {
	reason: string;
	values: ReadonlyMap<string, string[]>;
	problems: ReadonlyMap<string, string>;
	/** The ids of fields that the form has lost. What was typed in them is sent on unseen. */
	removed: string[];
}

type Attributes = Record<string, string | number | boolean | undefined>;

export function escapeHtml(text: string): string {
	return text.replaceAll(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function tag(name: string, attributes: Attributes, inner?: string): string {
	const written = Object.entries(attributes).map(([key, value]) => {
		if (value === undefined || value === false) return "";
		return value === true ? ` ${key}` : ` ${key}="${escapeHtml(String(value))}"`;
	});
	return `<${name}${written.join("")}>${inner === undefined ? "" : `${inner}</${name}>`}`;
}

function note(className: string, id: string, text: string | undefined): string {
	return text ? tag("p", { class: className, id }, escapeHtml(text)) : "";
}

function hidden(name: string, values: string[] = []): string {
	return values.map((value) => tag("input", { type: "hidden", name, value })).join("");
}

function choice(attributes: Attributes, label: string): string {
	return tag(
		"label",
		{ class: "ec-form-choice" },
		tag("input", attributes) + tag("span", {}, label),
	);
}

function control({ kind, options }: Field, common: Attributes, value: string): string {
	if (kind === "select") {
		const choices = ["", ...options].map((option) =>
			tag("option", { value: option, selected: option === value }, escapeHtml(option) || "–"),
		);
		return tag("select", common, choices.join(""));
	}
	if (kind === "number") return tag("input", { ...common, type: kind, step: "any", value });
	if (kind === "date") return tag("input", { ...common, type: kind, value });
	const text = { ...common, maxlength: maxLengthOf(kind), dir: "auto" };
	// A parser drops the first line break, so one that was typed needs another before it.
	if (kind === "textarea") return tag("textarea", { ...text, rows: 6 }, `\n${escapeHtml(value)}`);
	// A browser would refuse an address without "https://", which is how people write them.
	if (kind === "url") return tag("input", { ...text, inputmode: kind, autocomplete: kind, value });
	return tag("input", { ...text, type: kind, autocomplete: kind !== "text" && kind, value });
}

function fieldHtml(field: Field, anchor: string, refusal?: Refusal): string {
	const { kind, required, id: name } = field;
	const id = `${anchor}-field-${name}`;
	const values = refusal?.values.get(name) ?? [];
	const problem = refusal?.problems.get(name);
	const mark = required ? ` ${tag("span", { "aria-hidden": "true" }, "*")}` : "";
	const label = escapeHtml(field.label) + mark;
	const notes =
		note("ec-form-help", `${id}-help`, field.help) + note("ec-form-error", `${id}-error`, problem);
	const described = [field.help && `${id}-help`, problem && `${id}-error`].filter(Boolean);
	const describedBy = { "aria-describedby": described.join(" ") || undefined };
	const common = { id, name, required, "aria-invalid": problem && "true" };
	const frame = { class: "ec-form-field" };

	if (kind === "checkbox") {
		const box = { ...common, ...describedBy, type: kind, value: "Yes", checked: values.length > 0 };
		return tag("div", frame, choice(box, label) + notes);
	}
	if (kind === "radio" || kind === "checkboxes") {
		// On a checkbox, `required` would ask for that very one.
		const type = kind === "radio" ? { type: kind } : { type: "checkbox", required: false };
		const choices = field.options.map((value, place) =>
			choice(
				{ ...common, ...type, id: place === 0 && id, value, checked: values.includes(value) },
				escapeHtml(value),
			),
		);
		const legend = tag("legend", {}, label);
		return tag("fieldset", { ...frame, ...describedBy }, legend + notes + choices.join(""));
	}
	const input = control(field, { ...common, ...describedBy }, values[0] ?? "");
	return tag("div", frame, tag("label", { for: id }, label) + notes + input);
}

function summaryHtml({ fields }: PublicForm, anchor: string, refusal?: Refusal): string {
	const links = fields.flatMap(({ id, label }) => {
		const problem = refusal?.problems.get(id);
		const href = `#${anchor}-field-${id}`;
		return problem ? tag("li", {}, tag("a", { href }, escapeHtml(`${label}: ${problem}`))) : [];
	});
	const list = links.length > 0 ? tag("ul", {}, links.join("")) : "";
	return tag(
		"div",
		{
			class: "ec-form-summary",
			role: "alert",
			tabindex: -1,
			hidden: !refusal,
			autofocus: !!refusal,
		},
		refusal ? tag("p", {}, escapeHtml(refusal.reason)) + list : "",
	);
}

/** It holds nothing of the visitor or of the time, so any cache may keep it. */
export function formHtml(form: PublicForm, placement: Placement, refusal?: Refusal): string {
	const { action, page, anchor } = placement;
	const trap = tag("input", { name: CONTROLS.trap, tabindex: -1, autocomplete: "off" });
	const parts = [
		summaryHtml(form, anchor, refusal),
		...form.fields.map((field) => fieldHtml(field, anchor, refusal)),
		tag("div", { hidden: true }, tag("label", {}, `Leave this empty${trap}`)),
		hidden(CONTROLS.page, [page]),
		hidden(CONTROLS.anchor, [anchor]),
		...(refusal?.removed ?? []).map((name) => hidden(name, refusal?.values.get(name))),
		tag("button", { type: "submit" }, escapeHtml(form.submitLabel)),
	];
	return tag("form", { method: "post", action, "accept-charset": "utf-8" }, parts.join(""));
}
