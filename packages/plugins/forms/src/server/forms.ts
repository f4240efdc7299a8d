import { type HookHandler, type PluginContext, PluginRouteError } from "emdash";
import * as z from "zod";

import { type CountedForm, type Form, type FormsOptions, hasOptions, KINDS } from "../form.js";
import { isEmail, NOT_AN_EMAIL } from "./answers.js";
import { forEditors, id, type Routes } from "./route.js";
import { deleteWhere, pagesOf, requireForm, storageOf, type StoredForm } from "./storage.js";

const MAX_FIELDS = 100;
const MAX_OPTIONS = 300;
const MAX_RECIPIENTS = 10;

function text(max: number): z.ZodString {
	return z.string().trim().max(max, `Use at most ${max} characters.`);
}

/** A browser would send a line break in an option back as other characters. */
function line(max: number): z.ZodString {
	return text(max)
		.overwrite((given) => given.replaceAll(/[\s\p{Cc}]+/gu, " ").trim())
		.min(1, "Fill this in.");
}

function distinct(items: string[]): string[] {
	return [...new Set(items)];
}

const field = z
	.object({
		id: z
			.string()
			.regex(/^[a-z][a-z\d_]{0,39}$/, "Use up to 40 of a-z, 0-9 and _, from a letter on."),
		kind: z.enum(KINDS),
		label: line(300),
		help: text(500).default(""),
		required: z.boolean().default(false),
		options: z
			.array(line(200))
			.max(MAX_OPTIONS, `Give at most ${MAX_OPTIONS} options.`)
			.overwrite(distinct)
			.default([]),
	})
	.refine(({ kind, options }) => !hasOptions(kind) || options.length > 0, {
		path: ["options"],
		message: "Give at least one option.",
	});

const formInput = z.object({
	id: id.optional(),
	revision: z.int().default(0),
	name: line(100),
	fields: z
		.array(field)
		.min(1, "Add at least one field.")
		.max(MAX_FIELDS, `A form may have ${MAX_FIELDS} fields.`)
		.refine(
			(fields) => distinct(fields.map((each) => each.id)).length === fields.length,
			"Give each field an id of its own.",
		),
	submitLabel: line(60).default("Send"),
	confirmation: text(2000).min(1, "Fill this in.").default("Thank you. We have your answers."),
	notify: z
		.array(
			z
				.string()
				.trim()
				.refine(isEmail, { error: ({ input }) => `${JSON.stringify(input)}: ${NOT_AN_EMAIL}` }),
		)
		.max(MAX_RECIPIENTS, `Give at most ${MAX_RECIPIENTS} addresses.`)
		.overwrite(distinct)
		.default([]),
});

async function allForms(ctx: PluginContext): Promise<StoredForm[]> {
	const forms: StoredForm[] = [];
	for await (const page of pagesOf(storageOf(ctx).forms))
		forms.push(...page.map(({ data }) => data));
	return forms.toSorted((a, b) => a.name.localeCompare(b.name));
}

async function withCounts(
	ctx: PluginContext,
	{ removedFields: _removed, ...form }: StoredForm,
): Promise<CountedForm> {
	const { submissions, mails } = storageOf(ctx);
	const formId = form.id;
	const counts = {
		inbox: await submissions.count({ formId, box: "inbox" }),
		unread: await submissions.count({ read: false, formId, box: "inbox" }),
		spam: await submissions.count({ box: "spam", formId }),
		failedMails: await mails.count({ status: "failed", formId }),
	};
	return { ...form, counts };
}

async function saveForm(given: z.output<typeof formInput>, ctx: PluginContext): Promise<Form> {
	const { forms } = storageOf(ctx);
	const formId = given.id ?? crypto.randomUUID();
	const before = await forms.get(formId);
	if (before && before.revision !== given.revision) {
		throw PluginRouteError.conflict("Someone has saved this form since you opened it.", {
			revision: before.revision,
		});
	}
	const removedFields = [...(before?.fields ?? []), ...(before?.removedFields ?? [])]
		.filter((old) => !given.fields.some((kept) => kept.id === old.id))
		.slice(0, MAX_FIELDS);
	const form = { ...given, id: formId, revision: given.revision + 1 };
	await forms.put(formId, { ...form, removedFields });
	return form;
}

/** Checks the options at once, so that a mistake stops the site's start. */
export function installerOf(options: FormsOptions): HookHandler<"plugin:install"> {
	const { data, error } = z
		.strictObject({ forms: z.array(formInput.required({ id: true })).default([]) })
		.safeParse(options);
	if (error)
		throw new Error(`The options of formsPlugin() are not valid.\n${z.prettifyError(error)}`);
	return async (_event, ctx) => {
		for (const form of data.forms) {
			if (!(await storageOf(ctx).forms.exists(form.id))) await saveForm(form, ctx);
		}
	};
}

export const formRoutes: Routes = {
	/** For the block's picker, which every writer sees. */
	choices: {
		permission: "content:create",
		handler: async (ctx) => ({
			items: (await allForms(ctx)).map((form) => ({ id: form.id, name: form.name })),
		}),
	},

	"forms/list": forEditors("GET", z.object({}), async (_input, ctx) => ({
		items: await Promise.all((await allForms(ctx)).map((form) => withCounts(ctx, form))),
	})),

	"forms/get": forEditors("GET", z.object({ id }), async (input, ctx) => ({
		form: await withCounts(ctx, await requireForm(ctx, input.id)),
		canMail: ctx.email !== undefined,
	})),

	"forms/save": forEditors("POST", formInput, async (input, ctx) => ({
		form: await saveForm(input, ctx),
	})),

	"forms/delete": forEditors("POST", z.object({ id }), async ({ id: formId }, ctx) => {
		const { forms, submissions, mails } = storageOf(ctx);
		// The form goes after its answers, so a delete that breaks off can be repeated.
		await deleteWhere(submissions, { formId });
		const deleted = await forms.delete(formId);
		// Some may have come in meanwhile.
		await deleteWhere(submissions, { formId });
		await deleteWhere(mails, { formId });
		return { deleted };
	}),
};
