import { type ContentItem, ownValue } from "@emdash-cms/contracts";

import { isSameJson } from "../editor/same-json.js";

/** Publishing fills in what is empty and can be derived, such as a slug. */
function isKept(before: unknown, after: unknown): boolean {
	return before === null || before === "" || isSameJson(before, after);
}

/** Whether all that has happened to an entry is that its schedule ran, or tried to. */
export function isScheduleOutcome(before: ContentItem, after: ContentItem): boolean {
	const wentLive = after.status === "published" && after.draftRevisionId === null;
	return (
		before.scheduledAt !== null &&
		after.version === before.version + 1 &&
		(after.scheduleError !== undefined || (wentLive && after.scheduledAt === null)) &&
		isKept(before.slug, after.slug) &&
		Object.entries(before.data).every(([slug, value]) => isKept(value, ownValue(after.data, slug)))
	);
}
