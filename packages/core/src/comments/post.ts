import type { User } from "@emdash-cms/auth";
import type { CommentInput, CommentStatus, Issue } from "@emdash-cms/contracts";
import type { RateLimit } from "@emdash-cms/contracts/operations";
import { sql } from "kysely";
import * as z from "zod";

import type { Batch } from "../database/batch.js";
import { planAttempt } from "../database/rate-limit.js";
import { EmDashError, refuse, refuseIssues } from "../errors.js";
import { guardModel, tableOf } from "../schema/model.js";
import { announceComment } from "./announce.js";
import {
	closingTime,
	type Discussion,
	type DiscussionTarget,
	guardShown,
	requireDiscussion,
} from "./discussion.js";
import { type CommentSite, judgeComment, type Verdict } from "./judge.js";
import { planComment } from "./rows.js";
import { verifyTurnstile } from "./turnstile.js";
import { COMMENTS_CLOSED, publicNameOf } from "./wording.js";

const COMMENTS: RateLimit = { name: "comments", attempts: 5, seconds: 10 * 60 };

export interface Visitor {
	user?: User;
	ipHash: string;
	userAgent?: string | null;
}

type Author = Pick<Verdict, "authorName" | "authorEmail" | "authorUserId">;

function authorOf({ authorName = "", authorEmail = "" }: CommentInput, user?: User): Author {
	if (user) {
		return { authorName: publicNameOf(user), authorEmail: user.email, authorUserId: user.id };
	}
	const issues: Issue[] = [];
	if (authorName === "") issues.push({ path: ["authorName"], message: "Enter your name." });
	if (!z.regexes.unicodeEmail.test(authorEmail)) {
		const message = "Enter an e-mail address like you@example.com.";
		issues.push({ path: ["authorEmail"], message });
	}
	refuseIssues(issues);
	return { authorName, authorEmail: authorEmail.toLowerCase(), authorUserId: null };
}

/** Not by the entry's version, which an autosave changes while the cached row stays. */
function guardDiscussion(batch: Batch, { model, entry }: Discussion): void {
	guardModel(batch, model, "share");
	batch.guard(
		sql`exists (select 1 from ${sql.id(tableOf(model))} where id = ${entry.id} and status = 'published' and deleted_at is null ${batch.dialect.flavour.lockRows("share")})`,
	);
}

/** Takes a visitor's comment. One that is refused is not counted against their limit. */
export async function postComment(
	site: CommentSite,
	input: DiscussionTarget & CommentInput,
	{ user, ipHash, userAgent = null }: Visitor,
): Promise<{ id: string; status: CommentStatus }> {
	const { store } = site;
	const author = authorOf(input, user);
	const parentId = input.parentId || null;
	// The write may be planned twice, but a token can be verified only once, and a hook runs once.
	let verified: Promise<void> | undefined;
	let judged: Promise<Verdict> | undefined;
	const posted = await store.write(async (batch) => {
		const discussion = await requireDiscussion(store, input);
		const { model, entry } = discussion;
		if (closingTime(discussion) <= Date.now()) {
			throw new EmDashError(COMMENTS_CLOSED, "COMMENTS_CLOSED");
		}
		guardDiscussion(batch, discussion);
		if (parentId && !(await guardShown(batch, discussion, parentId))) {
			const message = "The comment that this answers is not on the page. Send it as a new comment.";
			refuse("parentId", message);
		}
		await planAttempt(batch, COMMENTS, ipHash);
		if (!user) await (verified ??= verifyTurnstile(input.turnstileToken));
		const sent = { ...author, parentId, body: input.body, ipHash, userAgent };
		const comment = { ...sent, collection: model.slug, contentId: entry.id };
		const verdict = await (judged ??= judgeComment(site, model, comment));
		const row = planComment(batch, { ...verdict, collectionId: model.id, entryId: entry.id });
		return { discussion, row };
	});
	await announceComment(site, posted.discussion, posted.row);
	return { id: posted.row.id, status: posted.row.status };
}
