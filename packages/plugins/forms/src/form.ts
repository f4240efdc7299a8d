// What the server, the admin and the site's pages agree on.

export const PLUGIN_ID = "forms";
export const API_PATH = "/_emdash/api/plugins/forms";

export const KINDS = [
	"text",
	"textarea",
	"email",
	"tel",
	"url",
	"number",
	"date",
	"select",
	"radio",
	"checkboxes",
	"checkbox",
] as const;

export type Kind = (typeof KINDS)[number];

export interface Field {
	/** Stays when the label changes. It is the control's name. */
	id: string;
	kind: Kind;
	label: string;
	help: string;
	required: boolean;
	options: string[];
}

export function hasOptions(kind: Kind): boolean {
	return kind === "select" || kind === "radio" || kind === "checkboxes";
}

export function maxLengthOf(kind: Kind): number {
	return kind === "textarea" ? 10_000 : 500;
}

/** What a visitor may know of a form. */
export interface PublicForm {
	id: string;
	name: string;
	fields: Field[];
	submitLabel: string;
	confirmation: string;
}

export interface Form extends PublicForm {
	/** Who is mailed. */
	notify: string[];
	/** Counts its saves, so that one editor does not overwrite another. */
	revision: number;
}

type Given<Whole, Needed extends keyof Whole> = Pick<Whole, Needed> & Partial<Whole>;

export interface FormsOptions {
	/** Made once, when the plugin is installed, so that a seed's pages can name them. */
	forms?: (Given<Omit<Form, "fields" | "revision">, "id" | "name"> & {
		fields: Given<Field, "id" | "kind" | "label">[];
	})[];
}

export interface CountedForm extends Form {
	counts: { inbox: number; unread: number; spam: number; failedMails: number };
}

export interface Answer {
	field: string;
	/** As it was when the answer was given. */
	label: string;
	value: string | string[];
}

export function textOf({ value }: Answer): string {
	return [value].flat().join("; ");
}

export type Box = "inbox" | "spam";

export interface Submission {
	formId: string;
	createdAt: string;
	/** The path of the page that held the form. */
	page?: string;
	answers: Answer[];
	box: Box;
	suspicion?: "trap" | "links";
	read: boolean;
}

export interface Mail {
	formId: string;
	status: "waiting" | "sent" | "failed";
	sentTo: string[];
	error?: string;
}

export interface ListedSubmission extends Submission {
	id: string;
	mail?: Mail;
}

export const ACTIONS = ["read", "unread", "spam", "inbox", "mail", "delete"] as const;

export type Action = (typeof ACTIONS)[number];
