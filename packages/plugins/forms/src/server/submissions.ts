import { type PluginContext, PluginRouteError } from "emdash";
import * as z from "zod";

import { type Action, ACTIONS, type ListedSubmission, type Submission } from "../form.js";
import { queueMail } from "./mail.js";
import { forEditors, id, type Routes } from "./route.js";
import { pagesOf, requireForm, storageOf } from "./storage.js";

const PAGE_SIZE = 25;

const CHANGES: Partial<Record<Action, Partial<Submission>>> = {
	read: { read: true },
	unread: { read: false },
	spam: { box: "spam" },
	inbox: { box: "inbox", suspicion: undefined },
};

/** Gives how many of them there were. */
async function act(ctx: PluginContext, action: Action, ids: string[]): Promise<number> {
	const { submissions, mails } = storageOf(ctx);
	if (action === "delete") {
		const deleted = await submissions.deleteMany(ids);
		await mails.deleteMany(ids);
		return deleted;
	}
	const found = await submissions.getMany(ids);
	const change = CHANGES[action];
	if (change) {
		await submissions.putMany(
			Array.from(found, ([key, data]) => ({ id: key, data: { ...data, ...change } })),
		);
	}
	// Spam is owed no mail. One that was sent stays on record, so that it is not sent twice.
	if (action === "spam") {
		const owed = [...(await mails.getMany(ids))].filter(([, { status }]) => status !== "sent");
		await mails.deleteMany(owed.map(([key]) => key));
	}
	for (const [key, { formId, box }] of found) {
		const isOwed = box === "spam" ? action === "inbox" : action === "mail";
		if (isOwed) await queueMail(ctx, await requireForm(ctx, formId), key);
	}
	return found.size;
}

const listInput = z.object({
	formId: id,
	view: z.enum(["inbox", "unread", "spam"]).default("inbox"),
	cursor: z.string().max(1000).optional(),
});

export const submissionRoutes: Routes = {
	"submissions/list": forEditors("GET", listInput, async ({ formId, view, cursor }, ctx) => {
		const { submissions, mails } = storageOf(ctx);
		const where = view === "unread" ? { formId, box: "inbox", read: false } : { formId, box: view };
		const page = await submissions
			.query({ where, orderBy: { createdAt: "desc" }, limit: PAGE_SIZE, cursor })
			.catch((error: unknown) => {
				throw Object(error).code === "INVALID_CURSOR"
					? PluginRouteError.badRequest("cursor: Is not one that this list gave.")
					: error;
			});
		const mailOf = await mails.getMany(page.items.map((item) => item.id));
		const items = page.items.map((item): ListedSubmission => ({
			id: item.id,
			...item.data,
			mail: mailOf.get(item.id),
		}));
		return { items, cursor: page.cursor };
	}),

	"submissions/change": forEditors(
		"POST",
		z.object({ action: z.enum(ACTIONS), ids: z.array(id).min(1).max(100) }),
		async ({ action, ids }, ctx) => ({ affected: await act(ctx, action, ids) }),
	),

	"submissions/empty-spam": forEditors(
		"POST",
		z.object({ formId: id }),
		async ({ formId }, ctx) => {
			const { submissions } = storageOf(ctx);
			for await (const page of pagesOf(submissions, { where: { box: "spam", formId } })) {
				await act(
					ctx,
					"delete",
					page.map((item) => item.id),
				);
			}
		},
	),
};
