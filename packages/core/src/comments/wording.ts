import type { CommentStatus } from "@emdash-cms/contracts";

/** What a visitor is told, alike by the API and by the form. */
export const COMMENT_OUTCOMES = {
	approved: "Thank you. Your comment is published.",
	pending: "Thank you. Your comment is awaiting moderation.",
};

export type CommentOutcome = keyof typeof COMMENT_OUTCOMES;

/** Spam is told to wait like any other, since a moderator may yet approve it. */
export function outcomeOf(status: CommentStatus): CommentOutcome {
	return status === "approved" ? status : "pending";
}

export const COMMENTS_CLOSED = "Comments are closed.";

export const COMMENT_REJECTED = "Your comment was not accepted.";

/** The query parameter that brings the outcome of a plain form post back to the page. */
export const OUTCOME_PARAMETER = "ec-status";

/** The name on a user's comments. It is never their address, nor a part of it. */
export function publicNameOf({ name, email }: { name: string | null; email: string }): string {
	const given = name?.trim();
	return given && !given.toLowerCase().includes(email.toLowerCase()) ? given : "Site member";
}
