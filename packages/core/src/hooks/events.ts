import type { CommentStatus, ContentItem, Values } from "@emdash-cms/contracts";

/** An entry, with its fields beside its own keys as well as under `data`. Its own keys win. */
export type HookedEntry = ContentItem & Values;

export interface Actor {
	id: string;
	name: string | null;
}

/** What an after-hook is told besides. */
export interface Acted {
	/** Who did it. Null if the site did, as when it publishes on schedule. */
	actor: Actor | null;
}

export interface ContentEvent {
	content: HookedEntry;
	collection: string;
}

export interface SaveEvent<Content> {
	content: Content;
	collection: string;
	isNew: boolean;
	isAutosave: boolean;
}

export interface DeleteEvent {
	id: string;
	collection: string;
	permanent: boolean;
}

export interface UploadedFile {
	name: string;
	type: string;
	size: number;
}

export interface PluginMediaItem {
	id: string;
	filename: string;
	mimeType: string;
	size: number | null;
	url: string;
	createdAt: string;
}

export interface PluginUser {
	id: string;
	email: string;
	name: string | null;
	role: number;
	createdAt: string;
}

interface CommentText {
	collection: string;
	contentId: string;
	parentId: string | null;
	authorName: string;
	authorEmail: string;
	authorUserId: string | null;
	body: string;
}

export interface NewCommentEvent {
	comment: CommentText & { ipHash: string | null; userAgent: string | null };
	metadata: Values;
}

export interface StoredComment extends CommentText {
	id: string;
	status: CommentStatus;
	moderationMetadata: Values | null;
	createdAt: string;
	updatedAt: string;
}

export interface ModerateEvent extends NewCommentEvent {
	collectionSettings: {
		commentsEnabled: boolean;
		commentsModeration: string;
		commentsClosedAfterDays: number;
		commentsAutoApproveUsers: boolean;
	};
	priorApprovedCount: number;
}

export interface CommentCreatedEvent {
	comment: StoredComment;
	metadata: Values;
	content: { id: string; collection: string; slug: string | null; title?: string };
	contentAuthor?: { id: string; name: string | null; email: string };
}

export interface CommentModeratedEvent {
	comment: StoredComment;
	previousStatus: CommentStatus;
	newStatus: CommentStatus;
	moderator: Actor;
}

export interface ApiRequestEvent {
	/** The name of the operation, such as `contentUpdate`. */
	operation: string;
	method: string;
	/** Without `base` and the query. */
	path: string;
	user?: PluginUser;
}
