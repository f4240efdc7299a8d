import type { User } from "@emdash-cms/auth";
import { type CommentStatus, titleOf } from "@emdash-cms/contracts";
import { sql } from "kysely";

import { findUser } from "../auth/users.js";
import type { Store } from "../database/store.js";
import type { CommentRow } from "../database/tables/comments.js";
import type { CommentModeratedEvent, StoredComment } from "../hooks/events.js";
import { loadModels } from "../schema/model.js";
import type { Discussion } from "./discussion.js";
import type { CommentSite } from "./judge.js";

type Moved = readonly Pick<CommentRow, "id" | "status">[];

function toStored(row: CommentRow, collection: string): StoredComment {
	return {
		id: row.id,
		collection,
		contentId: row.entry_id,
		parentId: row.parent_id,
		authorName: row.author_name,
		authorEmail: row.author_email,
		authorUserId: row.author_user_id,
		body: row.body,
		status: row.status,
		moderationMetadata: JSON.parse(row.moderation_metadata ?? "null"),
		createdAt: row.created_at,
		updatedAt: row.updated_at,
	};
}

export function announceComment(
	{ store, hooks }: CommentSite,
	{ model, entry }: Discussion,
	row: CommentRow,
): Promise<void> {
	return hooks.notify("comment:afterCreate", async () => {
		const comment = toStored(row, model.slug);
		const title = titleOf(model, entry.values) || undefined;
		const author = entry.authorId ? await findUser(store, "id", entry.authorId) : undefined;
		return {
			comment,
			metadata: comment.moderationMetadata ?? {},
			content: { id: entry.id, collection: model.slug, slug: entry.slug, title },
			contentAuthor: author && { id: author.id, name: author.name, email: author.email },
		};
	});
}

async function moderationEvents(
	store: Store,
	moved: Moved,
	newStatus: CommentStatus,
	{ id, name }: User,
): Promise<CommentModeratedEvent[]> {
	const ids = moved.map((row) => row.id);
	const rows = await store.db
		.selectFrom("_emdash_comments")
		.selectAll()
		.where(store.dialect.flavour.isAnyOf(sql.id("id"), ids))
		.execute();
	const models = await loadModels(store);
	return moved.flatMap((before) => {
		const row = rows.find((each) => each.id === before.id);
		const model = models.find((each) => each.id === row?.collection_id);
		if (!row || !model) return [];
		const comment = toStored(row, model.slug);
		return { comment, previousStatus: before.status, newStatus, moderator: { id, name } };
	});
}

/** `moved` has the statuses from before. */
export function announceModeration(
	{ store, hooks }: CommentSite,
	moved: Moved,
	status: CommentStatus,
	moderator: User,
): Promise<void> {
	return hooks.notify("comment:afterModerate", () =>
		moderationEvents(store, moved, status, moderator),
	);
}
