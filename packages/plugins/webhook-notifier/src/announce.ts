import type { HookEvent, PluginContext } from "emdash/plugin";

import { enqueue } from "./queue.js";
import { isOn, type Switch, textSetting } from "./settings.js";

const ENTRY_EVENTS = {
	published: "onPublish",
	unpublished: "onPublish",
	trashed: "onDelete",
	restored: "onDelete",
	deleted: "onDelete",
	scheduled: "onSchedule",
	unscheduled: "onSchedule",
	created: "onSave",
	saved: "onSave",
} as const;

const MAX_SUBJECT_LENGTH = 100;

type EntryEvent = HookEvent<"content:afterPublish">;
type Version = Pick<EntryEvent["content"], "slug" | "data">;

async function isWanted(ctx: PluginContext, name: Switch): Promise<boolean> {
	return (await textSetting(ctx, "url")) !== "" && (await isOn(ctx, name));
}

/** An entry's own `slug` and `data` are the writer's, which visitors may not see yet. */
function versionsOf(entry: EntryEvent["content"]): { published?: Version; draft?: Version } {
	const { status, slug, data, liveData, liveSlug = null } = entry;
	if (status !== "published") return { draft: { slug, data } };
	if (!liveData) return { published: { slug, data } };
	return { published: { slug: liveSlug, data: liveData }, draft: { slug, data } };
}

export async function announceEntry(
	name: keyof typeof ENTRY_EVENTS,
	{ content: entry, collection, actor }: EntryEvent,
	ctx: PluginContext,
): Promise<void> {
	if (!(await isWanted(ctx, ENTRY_EVENTS[name]))) return;
	const { id, locale, status, publishedAt, scheduledAt } = entry;
	const { published = null, draft = null } = versionsOf(entry);
	// A slug is made from the title, so a draft's would give that away.
	const slug = published?.slug ?? null;
	const included = await textSetting(ctx, "content");
	await enqueue(ctx, {
		type: `entry.${name}`,
		subject: `${collection}/${entry.slug ?? id}`.slice(0, MAX_SUBJECT_LENGTH),
		data: { id, collection, locale, status, slug, publishedAt, scheduledAt, actor },
		content: {
			...((included === "published" || included === "drafts") && { published }),
			...(included === "drafts" && { draft }),
		},
	});
}

export async function announceUpload(
	{ media, actor }: HookEvent<"media:afterUpload">,
	ctx: PluginContext,
): Promise<void> {
	if (!(await isWanted(ctx, "onUpload"))) return;
	const { id, filename, mimeType, size } = media;
	const url = new URL(media.url, ctx.site.url).href;
	await enqueue(ctx, {
		type: "media.uploaded",
		subject: filename,
		data: { id, filename, mimeType, size, url, actor },
	});
}
