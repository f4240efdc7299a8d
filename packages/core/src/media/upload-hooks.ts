import type { MediaRow } from "../database/types.js";
import { actedBy } from "../hooks/acted-by.js";
import type { PluginMediaItem } from "../hooks/events.js";
import type { Hooks } from "../hooks/hooks.js";
import { plainFilename } from "./file-types.js";
import type { Library, MediaUrls } from "./library.js";

export interface UploadSite extends Library {
	urls: MediaUrls;
	/** Left out for a plugin's own uploads, which fire none. */
	hooks?: Hooks;
}

export function toPluginMedia(row: MediaRow, urls: MediaUrls): PluginMediaItem {
	return {
		id: row.id,
		filename: row.filename,
		mimeType: row.mime_type,
		size: row.size,
		url: urls.mediaUrl(row.storage_key),
		createdAt: row.created_at,
	};
}

/** Lets plugins refuse a file, and gives the name that they leave it. Type and size are the bytes' to say. */
export async function screenUpload(
	{ hooks }: UploadSite,
	name: string,
	{ mime_type: type, size }: { mime_type: string; size: number },
): Promise<string> {
	const event = await hooks?.filter("media:beforeUpload", { file: { name, type, size } });
	return event ? plainFilename(event.file.name) : name;
}

export async function announceUpload(
	{ hooks, urls, store }: UploadSite,
	row: MediaRow,
	actorId = row.author_id,
): Promise<void> {
	await hooks?.notify("media:afterUpload", async () => ({
		media: toPluginMedia(row, urls),
		...(await actedBy(store, actorId)),
	}));
}
