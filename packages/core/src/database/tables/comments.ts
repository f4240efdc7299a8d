import type { CommentStatus } from "@emdash-cms/contracts";

export interface CommentRow {
	id: string;
	collection_id: string;
	entry_id: string;
	parent_id: string | null;
	author_name: string;
	author_email: string;
	author_user_id: string | null;
	body: string;
	status: CommentStatus;
	ip_hash: string | null;
	/** JSON: what plugins noted as it came in. */
	moderation_metadata: string | null;
	search_text: string;
	created_at: string;
	updated_at: string;
}

export interface CommentTables {
	_emdash_comments: CommentRow;
	_emdash_comment_reactions: { comment_id: string; voter: string; created_at: string };
	_emdash_rate_limits: { bucket: string; slot: number; expires_at: string };
}
