import type { CommentStatus, Values } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import { newId } from "../database/new-id.js";
import type { CommentRow } from "../database/tables/comments.js";
import { foldCase } from "../database/text-search.js";

export interface NewComment {
	id?: string;
	collectionId: string;
	entryId: string;
	parentId?: string | null;
	authorName: string;
	authorEmail: string;
	authorUserId?: string | null;
	body: string;
	status: CommentStatus;
	ipHash?: string | null;
	/** What plugins noted. */
	metadata?: Values;
	/** A UTC ISO string. Comments are ordered by it, not by id. */
	createdAt?: string;
}

/** Stores a comment as it is given, with none of the rules for visitors. A batch may hold many. */
export function planComment(batch: Batch, comment: NewComment): CommentRow {
	const { authorName, authorEmail, body, status, metadata = {}, createdAt = batch.now } = comment;
	const row: CommentRow = {
		id: comment.id ?? newId(),
		collection_id: comment.collectionId,
		entry_id: comment.entryId,
		parent_id: comment.parentId ?? null,
		author_name: authorName,
		author_email: authorEmail.toLowerCase(),
		author_user_id: comment.authorUserId ?? null,
		body,
		status,
		ip_hash: comment.ipHash ?? null,
		moderation_metadata: Object.keys(metadata).length > 0 ? JSON.stringify(metadata) : null,
		search_text: foldCase([authorName, authorEmail, body].join("\n")),
		created_at: createdAt,
		updated_at: createdAt,
	};
	batch.add(batch.db.insertInto("_emdash_comments").values(row));
	if (status === "approved") batch.touch(Topic.comments(row.entry_id));
	return row;
}
