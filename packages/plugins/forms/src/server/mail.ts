import type { PluginContext } from "emdash";

import { type Form, type Mail, PLUGIN_ID, type Submission, textOf } from "../form.js";
import { storageOf } from "./storage.js";

function reasonOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}

/** A task sends it, so no visitor waits for a mail server, and a restart loses nothing. */
export async function queueMail(ctx: PluginContext, form: Form, id: string): Promise<void> {
	const { mails } = storageOf(ctx);
	const before = await mails.get(id);
	if (!before && form.notify.length === 0) return;
	const mail: Mail = { formId: form.id, status: "waiting", sentTo: before?.sentTo ?? [] };
	await mails.put(id, mail);
	const task = { schedule: new Date().toISOString(), data: { submission: id } };
	await ctx.cron
		.schedule(`mail-${id}`, task)
		.catch((error: unknown) =>
			mails.put(id, { ...mail, status: "failed", error: reasonOf(error) }),
		);
}

function bodyOf(ctx: PluginContext, { answers, formId }: Submission): string {
	const link = ctx.url(`/_emdash/admin/plugins/${PLUGIN_ID}?form=${formId}`);
	// Indented, so that no answer can pass for a label or for our link.
	const parts = answers.map((each) => `${each.label}\n${textOf(each).replaceAll(/^/gm, "    ")}`);
	return [...parts, `All submissions: ${link}`].join("\n\n");
}

/** Mails whoever has not had it yet. It throws if that fails, so that the task runs again. */
export async function deliverMail(ctx: PluginContext, id: string): Promise<void> {
	const { forms, submissions, mails } = storageOf(ctx);
	const [submission, mail] = [await submissions.get(id), await mails.get(id)];
	const form = submission && (await forms.get(submission.formId));
	if (!submission || !mail || !form) return;
	const message = { subject: `New submission: ${form.name}`, text: bodyOf(ctx, submission) };
	const sentTo = [...mail.sentTo];
	const failures: string[] = [];
	for (const to of form.notify.filter((address) => !sentTo.includes(address))) {
		try {
			if (!ctx.email) throw new Error("The site has no way to send email.");
			await ctx.email.send({ to, ...message });
			sentTo.push(to);
		} catch (error) {
			failures.push(`${to}: ${reasonOf(error)}`);
		}
	}
	if (!(await submissions.exists(id))) return;
	const error = failures.join("\n") || undefined;
	await mails.put(id, { formId: form.id, status: error ? "failed" : "sent", sentTo, error });
	if (error && ctx.email) throw new Error(error);
}
