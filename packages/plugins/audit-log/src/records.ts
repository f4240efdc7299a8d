import type { PluginContext, StorageCollection } from "emdash/plugin";

/** The keys are stored. */
export const ACTIONS = {
	created: "Created",
	saved: "Saved",
	autosaved: "Autosaved",
	published: "Published",
	unpublished: "Unpublished",
	scheduled: "Scheduled",
	unscheduled: "Unscheduled",
	trashed: "Moved to trash",
	restored: "Restored",
	deleted: "Deleted for good",
	uploaded: "Uploaded",
} as const;

export type Action = keyof typeof ACTIONS;

/** Stands for the actor's id when the site acted by itself. */
export const THE_SITE = "site";

/** Names and titles are as they were at the time, since either may be gone by now. */
export interface AuditRecord {
	at: string;
	action: Action;
	actorId: string;
	actorName: string | null;
	itemId: string;
	/** Null for a file. */
	collection: string | null;
	title: string;
	searchTitle: string;
	/** How many autosaves it stands for. `at` is the last of them. */
	times: number;
}

export function recordsOf(ctx: PluginContext): StorageCollection<AuditRecord> {
	return ctx.storage.records as StorageCollection<AuditRecord>;
}

export function searchable(title: string): string {
	return Array.from(title.trim().normalize().toLowerCase()).slice(0, 40).join("");
}
