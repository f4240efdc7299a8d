import type { HookEvent, PluginContext } from "emdash/plugin";

import { type Action, type AuditRecord, recordsOf, searchable, THE_SITE } from "./records.js";

/** After a longer pause, an autosave starts a new record. */
const FOLD_WITHIN_MS = 30 * 60_000;
const MAX_TITLE_LENGTH = 200;

type EntryEvent = HookEvent<"content:afterPublish">;
type Item = Pick<AuditRecord, "itemId" | "collection" | "title">;

/** The entry's latest record, if that is of the same person's autosaves. */
async function runOfAutosaves(
	ctx: PluginContext,
	{ itemId, actorId, at }: Pick<AuditRecord, "itemId" | "actorId" | "at">,
): Promise<{ id: string; data: AuditRecord } | undefined> {
	const since = new Date(Date.parse(at) - FOLD_WITHIN_MS).toISOString();
	const { items } = await recordsOf(ctx).query({
		where: { itemId, at: { gte: since } },
		orderBy: { at: "desc" },
		limit: 1,
	});
	return items.find(({ data }) => data.action === "autosaved" && data.actorId === actorId);
}

async function note(
	ctx: PluginContext,
	action: Action,
	actor: EntryEvent["actor"],
	item: Item,
): Promise<void> {
	const at = new Date().toISOString();
	const actorId = actor?.id ?? THE_SITE;
	const actorName = actor && (actor.name || (await ctx.users?.get(actor.id))?.email || actor.id);
	const run =
		action === "autosaved" ? await runOfAutosaves(ctx, { ...item, actorId, at }) : undefined;
	const letters = Array.from(item.title.slice(0, 2 * MAX_TITLE_LENGTH));
	const title = letters.slice(0, MAX_TITLE_LENGTH).join("");
	await recordsOf(ctx).put(run?.id ?? crypto.randomUUID(), {
		...item,
		at,
		action,
		actorId,
		actorName,
		title,
		searchTitle: searchable(title),
		times: (run?.data.times ?? 0) + 1,
	});
}

export function noteEntry(action: Action, event: EntryEvent, ctx: PluginContext): Promise<void> {
	const { id, slug, data } = event.content;
	const named = [data.title, data.name, slug].find(
		(text): text is string => typeof text === "string" && text.trim() !== "",
	);
	const item = { itemId: id, collection: event.collection, title: named ?? id };
	return note(ctx, action, event.actor, item);
}

export function noteUpload(
	{ media, actor }: HookEvent<"media:afterUpload">,
	ctx: PluginContext,
): Promise<void> {
	return note(ctx, "uploaded", actor, {
		itemId: media.id,
		collection: null,
		title: media.filename,
	});
}
