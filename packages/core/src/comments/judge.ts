import type { CommentStatus, Values } from "@emdash-cms/contracts";
import { sql } from "kysely";

import type { Store } from "../database/store.js";
import { EmDashError } from "../errors.js";
import type { NewCommentEvent } from "../hooks/events.js";
import { HookRefusal, type Hooks } from "../hooks/hooks.js";
import type { Model } from "../schema/model.js";
import { COMMENT_REJECTED } from "./wording.js";

export interface CommentSite {
	store: Store;
	hooks: Hooks;
}

type Sent = NewCommentEvent["comment"];

/** A comment as it is to be stored. */
export type Verdict = Sent & { status: CommentStatus; metadata: Values };

async function countApproved({ db }: Store, author: Sent): Promise<number> {
	const earlier = db
		.selectFrom("_emdash_comments")
		.select(sql<number>`count(*)`.as("total"))
		.where("author_email", "=", author.authorEmail)
		.where("status", "=", "approved");
	// Typing a user's address, which is often known, must not borrow their standing.
	const own = author.authorUserId ? earlier : earlier.where("author_user_id", "is", null);
	return (await own.executeTakeFirstOrThrow()).total;
}

async function statusBySettings(store: Store, model: Model, author: Sent): Promise<CommentStatus> {
	const isTrusted =
		model.commentsModeration === "none" ||
		(model.commentsAutoApproveUsers && Boolean(author.authorUserId)) ||
		(model.commentsModeration === "first_time" && (await countApproved(store, author)) > 0);
	return isTrusted ? "approved" : "pending";
}

/** Plugins may change the words and a guest's name and address. They cannot move it, or speak as a user. */
async function filtered(hooks: Hooks, sent: Sent): Promise<NewCommentEvent> {
	const { comment, metadata } = await hooks
		.filter("comment:beforeCreate", { comment: sent, metadata: {} })
		.catch((error: unknown) => {
			// A refusal names the plugin and quotes its error, which are for admins.
			throw error instanceof HookRefusal ? new EmDashError(COMMENT_REJECTED, error.code) : error;
		});
	const { authorName, authorEmail } = sent.authorUserId ? sent : comment;
	return { comment: { ...sent, authorName, authorEmail, body: comment.body }, metadata };
}

/** Standing is that of the address that the visitor gave, whatever a hook makes of it. */
export async function judgeComment(
	{ store, hooks }: CommentSite,
	model: Model,
	sent: Sent,
): Promise<Verdict> {
	const { comment, metadata } = await filtered(hooks, sent);
	const { commentsEnabled, commentsModeration } = model;
	const { commentsClosedAfterDays, commentsAutoApproveUsers } = model;
	const moderator = await hooks.provider("comment:moderate");
	const decision = await moderator
		?.run({
			comment,
			metadata,
			collectionSettings: {
				commentsEnabled,
				commentsModeration,
				commentsClosedAfterDays,
				commentsAutoApproveUsers,
			},
			priorApprovedCount: await countApproved(store, sent),
		})
		.catch(() => ({ status: "pending" as const, reason: undefined }));
	return {
		...comment,
		status: decision?.status ?? (await statusBySettings(store, model, sent)),
		metadata: decision?.reason ? { ...metadata, reason: decision.reason } : metadata,
	};
}
