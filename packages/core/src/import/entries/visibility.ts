import type { Entry } from "../../content/entry.js";
import { published, scheduled } from "../../content/transitions.js";
import type { Model } from "../../schema/model.js";
import type { KnownType } from "../books.js";
import { metaText } from "../meta.js";
import type { StagedItem } from "../records.js";
import type { Staged } from "../staged.js";
import type { Step } from "../step.js";

const DRAFTS: ReadonlySet<string> = new Set(["draft", ""]);

/** What decides who sees an item, beyond its own facts. */
export interface Audience {
	model: Model;
	type: KnownType | undefined;
	/** The block or the shortcode that kept a part of its body for members. */
	guard: string | undefined;
}

/** Jetpack's newsletter and the Members plugin guard a whole post by its meta. */
function isForMembers(item: StagedItem): boolean {
	return (
		metaText(item, "_jetpack_newsletter_access").includes("subscribers") ||
		metaText(item, "_members_access_role") !== ""
	);
}

function whyNotPublic(name: string, { isChosen, visibility }: KnownType): string {
	if (isChosen) return `The type "${name}" was chosen not to be published`;
	return visibility === "private"
		? `WordPress gave items of the type "${name}" no pages`
		: `The source does not say whether visitors could see the type "${name}"`;
}

function isOut({ status, date, hasPassword }: StagedItem): boolean {
	return !hasPassword && (status === "publish" || (status === "future" && date !== null));
}

/** It is a draft because of its type, which a later import may decide otherwise. */
export function isHeldByType(item: StagedItem, type: KnownType | undefined): boolean {
	return type?.isPublic === false && isOut(item);
}

/** As far as its facts tell, without a look at its body. */
export function isForEveryone(item: StagedItem): boolean {
	return isOut(item) && !isForMembers(item);
}

/** Why visitors could not read all of an item whose status says that they can. */
function whyWithheld(item: StagedItem, { type, guard }: Audience): string | undefined {
	if (type?.isPublic === false) return `${whyNotPublic(item.type, type)}, so it is a draft.`;
	if (guard)
		return `A part of it was for members only, by ${guard}, so it is a draft. Publishing it shows all of it.`;
	return isForMembers(item) ? "It was for members only, so it is a draft." : undefined;
}

function noteOpenComments(step: Step, record: Staged<"entry">, { model, type }: Audience): void {
	if (record.facts.takesComments || !(model.commentsEnabled || type?.hasComments)) return;
	step.note(
		record,
		`Its comments were closed. Here it takes new ones whenever "${model.slug}" does.`,
	);
}

/** What WordPress did not show to everyone is a draft, which takes its old date once it is published. */
export function withVisibility(
	step: Step,
	record: Staged<"entry">,
	entry: Entry,
	audience: Audience,
): Entry {
	const { status, hasPassword, date } = record.facts;
	const withheld = whyWithheld(record.facts, audience);
	if (isOut(record.facts)) {
		if (withheld) {
			step.note(record, withheld);
			return { ...entry, publishedAt: date, lastPublishedAt: date };
		}
		noteOpenComments(step, record, audience);
		if (status === "publish" || !date) return published(entry, step.batch.now, date);
		if (date <= step.batch.now)
			step.note(record, "It was scheduled for a time that has passed, so it goes live at once.");
		return scheduled(entry, date);
	}
	if (withheld) step.note(record, withheld);
	if (DRAFTS.has(status)) return entry;
	step.note(
		record,
		hasPassword
			? "It had a password, so it is a draft."
			: `Its status was "${status}", so it is a draft.`,
	);
	return { ...entry, lastPublishedAt: status === "pending" ? null : date };
}
