import type { RouteContext } from "emdash";
import * as z from "zod";

import { type Answer, type PublicForm, type Submission, textOf } from "../form.js";
import { CONTROLS, formHtml, type Placement, type Refusal } from "../markup.js";
import { postedValues, readAnswers } from "./answers.js";
import { queueMail } from "./mail.js";
import { confirmationPage, gonePage, refusalPage } from "./pages.js";
import { takeTurn } from "./rate-limit.js";
import { requireMethod, type Routes } from "./route.js";
import { findForm, noSuchForm, requireForm, storageOf, type StoredForm } from "./storage.js";

const MAX_LINKS = 4;
const MAX_PAGE_LENGTH = 2000;
const ANY_ORIGIN = "http://site.invalid";

type Posted = Refusal["values"];

/** Anyone can post any address, so only a path of this site is taken. */
function localPage(given = ""): string {
	const fits = given.startsWith("/") && given.length <= MAX_PAGE_LENGTH;
	const url = fits && URL.canParse(given, ANY_ORIGIN) ? new URL(given, ANY_ORIGIN) : undefined;
	return url?.origin === ANY_ORIGIN && !url.pathname.startsWith("//")
		? url.pathname + url.search
		: "";
}

function placementOf({ request }: RouteContext, posted: Posted): Placement {
	return {
		action: new URL(request.url).pathname,
		page: localPage(posted.get(CONTROLS.page)?.[0]),
		anchor: /^[\w-]{1,200}$/.exec(posted.get(CONTROLS.anchor)?.[0] ?? "")?.[0] ?? "form",
	};
}

function suspicionOf(form: StoredForm, posted: Posted, answers: Answer[]): Submission["suspicion"] {
	if (posted.get(CONTROLS.trap)?.length) return "trap";
	const asksForLink = ({ field }: Answer): boolean =>
		form.fields.some(({ id, kind }) => id === field && kind === "url");
	const prose = answers.filter((answer) => !asksForLink(answer)).map(textOf);
	return (prose.join(" ").match(/https?:\/\//gi)?.length ?? 0) > MAX_LINKS ? "links" : undefined;
}

interface Refused extends Pick<Refusal, "reason" | "problems"> {
	status: number;
	code: string;
	headers?: Record<string, string>;
}

/** Suspected spam is thanked like the rest, so that its sender learns nothing. */
async function receive(
	ctx: RouteContext,
	form: StoredForm,
	posted: Posted,
	page: string,
): Promise<Refused | undefined> {
	const { answers, problems } = readAnswers(form, posted);
	if (problems.size > 0 || answers.length === 0) {
		const reason =
			problems.size > 0
				? "Check these answers, and send the form again."
				: "Fill in at least one field.";
		return { status: 400, code: "VALIDATION_ERROR", reason, problems };
	}
	const wait = await takeTurn(ctx);
	if (wait) {
		const minutes = new Intl.RelativeTimeFormat("en").format(Math.ceil(wait / 60), "minute");
		const reason = `Too many forms have been sent from your network. Try again ${minutes}.`;
		return {
			status: 429,
			code: "RATE_LIMITED",
			reason,
			problems,
			headers: { "Retry-After": String(wait) },
		};
	}
	const id = crypto.randomUUID();
	const suspicion = suspicionOf(form, posted, answers);
	await storageOf(ctx).submissions.put(id, {
		formId: form.id,
		createdAt: new Date().toISOString(),
		// A query may hold a preview's token.
		page: page.split("?")[0] || undefined,
		answers,
		box: suspicion ? "spam" : "inbox",
		suspicion,
		read: false,
	});
	if (suspicion) return undefined;
	await queueMail(ctx, form, id).catch((error: unknown) =>
		ctx.log.error(`The mail for the submission ${id} could not be queued.`, error),
	);
	return undefined;
}

async function submit(ctx: RouteContext): Promise<unknown> {
	requireMethod(ctx, "POST");
	const values = postedValues(ctx.input);
	const placement = placementOf(ctx, values);
	const wantsPage = ctx.request.headers.get("Accept")?.includes("text/html");
	const form = await findForm(ctx, ctx.params.id ?? "");
	if (!form) {
		if (!wantsPage) throw noSuchForm();
		const typed = [...values].flatMap(([name, texts]) => (name.startsWith("_") ? [] : texts));
		return gonePage(ctx, typed, placement.page);
	}
	const refused = await receive(ctx, form, values, placement.page).catch(
		(error: unknown): Refused => {
			ctx.log.error("A submission could not be stored.", error);
			const reason = "The form could not be sent just now. Try again in a moment.";
			return { status: 503, code: "NOT_STORED", reason, problems: new Map() };
		},
	);
	if (!refused) {
		if (!wantsPage) return { message: form.confirmation };
		if (!placement.page) return confirmationPage(ctx, form);
		const Location = `${placement.page}#${placement.anchor}-sent`;
		return new Response(null, { status: 303, headers: { Location } });
	}
	const { status, headers, code, reason: message, problems } = refused;
	const removed = form.removedFields.map(({ id }) => id);
	const html = formHtml(form, placement, { ...refused, values, removed });
	if (wantsPage) return refusalPage(ctx, html, placement.page, { status, headers });
	const issues = Array.from(problems, ([path, problem]) => ({ path, message: problem }));
	const error = { code, message, details: { issues, html } };
	return Response.json({ success: false, error }, { status, headers });
}

export const publicRoutes: Routes = {
	form: {
		public: true,
		input: z.object({ id: z.string() }),
		async handler(ctx: RouteContext<{ id: string }>): Promise<PublicForm> {
			const form = await requireForm(ctx, ctx.input.id);
			const { id, name, fields, submitLabel, confirmation } = form;
			return { id, name, fields, submitLabel, confirmation };
		},
	},
	"submit/:id": { public: true, handler: submit },
};
