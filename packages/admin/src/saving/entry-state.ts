import type { ContentItem, Values } from "@emdash-cms/contracts";

import type { Issues } from "../api/failure.js";
import type { Attachments } from "./attachments.js";
import type { EntryContent } from "./entry-copy.js";
import type { Clash } from "./entry-draft.js";
import type { Copy } from "./local-copies.js";
import type { Setback } from "./setback.js";

export type Action =
	| "save"
	| "publish"
	| "unpublish"
	| "discard"
	| "trash"
	| "resolve"
	| "settle"
	| "archive"
	| "schedule"
	| "unschedule"
	| "handOver"
	| "restore";

export interface EntryState extends Attachments {
	/** As the server last gave it. A new entry has none until its first save. */
	item: ContentItem | undefined;
	values: Values;
	slug: string;
	slugFollowsTitle: boolean;
	publishedAt: unknown;
	/** `waiting` is for the writer's button, and `invalid` for a field to be put right. */
	progress: "new" | "saved" | "saving" | "waiting" | "invalid" | "failed";
	/** Whether a save would be on the site at once. Then nothing is saved unasked. */
	savesLive: boolean;
	/** Whether the schedule has put the entry on the site since the writer last asked for anything. */
	wentLive: boolean;
	/** The action that is running or next in line. */
	action: Action | undefined;
	setback: Setback | undefined;
	issues: Issues;
	/** These are held back until `resolve`. Other fields go on saving. */
	clashes: readonly Clash[];
	/** How often someone else's changes have been taken in. */
	merges: number;
	/** Whether the last action stopped so that the writer can first see what someone else did. */
	isHalted: boolean;
	/** When the local copy was made that the form has restored. */
	restoredFrom: string | undefined;
	/** What else of this entry the browser keeps, such as the loser of a clash. */
	versions: readonly Copy<EntryContent>[];
	/** Whether the browser refuses to keep a copy. */
	isUnprotected: boolean;
}
