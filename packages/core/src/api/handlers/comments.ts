import { type CommentInput, commentInput, type CommentStatus } from "@emdash-cms/contracts";

import { type DiscussionTarget, requireDiscussion } from "../../comments/discussion.js";
import { deleteComments, setCommentStatus } from "../../comments/moderation.js";
import { comparePlaces, cursorOf, placeOf } from "../../comments/place.js";
import { postComment, type Visitor } from "../../comments/post.js";
import { commentNotFound, countQueue, listQueue, requireComment } from "../../comments/queue.js";
import { likedBy, toggleLike } from "../../comments/reactions.js";
import { readThreads } from "../../comments/threads.js";
import { COMMENT_OUTCOMES, type CommentOutcome, outcomeOf } from "../../comments/wording.js";
import { newId } from "../../database/new-id.js";
import { parseInput } from "../../errors.js";
import { requirePerm } from "../authorize.js";
import { answerAcceptedForm, answerRefusedForm } from "../comment-form.js";
import { jsonReply } from "../error.js";
import type { Handlers, PublicContext } from "../handler.js";
import { hashVisitorAddress } from "../visitor-address.js";

async function visitorOf(context: PublicContext): Promise<Visitor> {
	const userAgent = context.request.headers.get("User-Agent");
	return { user: context.user, ipHash: await hashVisitorAddress(context), userAgent };
}

/** A robot that fills the trap is thanked like anyone else, and nothing is stored. */
async function receive(
	input: DiscussionTarget & CommentInput,
	context: PublicContext,
): Promise<{ id: string; status: CommentStatus; message: string }> {
	const { id, status } = input.website_url
		? { id: newId(), status: "pending" as const }
		: await postComment(context.runtime, input, await visitorOf(context));
	return { id, status, message: COMMENT_OUTCOMES[outcomeOf(status)] };
}

export const commentHandlers: Handlers<"comment"> = {
	async commentListPublic({ limit, cursor, ...input }, { runtime: { store } }) {
		const after = cursor === undefined ? undefined : placeOf(cursor);
		const { placed, total } = await readThreads(
			store,
			await requireDiscussion(store, input),
			input,
		);
		const rest = after ? placed.filter(({ place }) => comparePlaces(place, after) > 0) : placed;
		const last = rest.length > limit ? rest[limit - 1] : undefined;
		return {
			items: rest.slice(0, limit).map(({ comment }) => comment),
			nextCursor: last && cursorOf(last.place),
			total,
		};
	},

	async commentCreate(input, context) {
		const data = await receive(input, context);
		return input.website_url ? jsonReply({ success: true, data }, 200) : data;
	},

	async commentSubmitForm(form, context) {
		let outcome: CommentOutcome;
		try {
			const turnstileToken = form["cf-turnstile-response"];
			const input = parseInput(commentInput, { body: "", ...form, turnstileToken });
			outcome = outcomeOf((await receive({ ...form, ...input }, context)).status);
		} catch (error) {
			return answerRefusedForm(form, context, error);
		}
		return answerAcceptedForm(form, context, outcome);
	},

	async commentOwnReactions(input, context) {
		return { commentIds: await likedBy(context.runtime.store, input, await visitorOf(context)) };
	},

	async commentToggleReaction(input, context) {
		const visitor = await visitorOf(context);
		const { reacted, likes } = await toggleLike(context.runtime.store, input, visitor);
		return { reacted, reactions: { like: likes } };
	},

	commentList: (input, { runtime }) => listQueue(runtime, input),

	commentCounts: (input, { runtime }) => countQueue(runtime.store, input),

	commentGet: ({ id }, { runtime }) => requireComment(runtime, id),

	async commentSetStatus({ id, status }, { runtime, user }) {
		await setCommentStatus(runtime, [id], status, user);
		return requireComment(runtime, id);
	},

	async commentBulk({ ids, action }, { runtime, user }) {
		if (action === "delete") {
			requirePerm(user, "comments:delete");
			return { affected: await deleteComments(runtime.store, ids) };
		}
		const status = action === "approve" ? "approved" : action;
		return { affected: await setCommentStatus(runtime, ids, status, user) };
	},

	async commentDelete({ id }, { runtime }) {
		if ((await deleteComments(runtime.store, [id])) === 0) throw commentNotFound(id);
		return { deleted: true };
	},
};
