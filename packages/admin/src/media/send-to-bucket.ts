import type { Client } from "@emdash-cms/contracts/client";

import { sendWatched, type Watch } from "../api/post-form.js";
import type { Arrival, Destination } from "./send-file.js";

/** Many hosts refuse a larger request. A smaller file goes through the site, with its thumbnail. */
const FROM_BYTES = 4_000_000;

/** Gives nothing for a file that should go through the site, as when the bucket has no CORS rule. */
export async function sendToBucket(
	api: Client,
	file: File,
	{ replaces, folder, fieldId }: Destination,
	watch: Watch,
): Promise<Arrival | undefined> {
	if (replaces || file.size < FROM_BYTES) return undefined;
	const contentType = file.type || "application/octet-stream";
	const started = await api.mediaUploadUrl({
		filename: file.name,
		contentType,
		size: file.size,
		folder: folder || undefined,
		fieldId,
	});
	if (!("uploadUrl" in started)) return undefined;
	const reply = await sendWatched(started.uploadUrl, { ...started, body: file }, watch).catch(
		() => undefined,
	);
	return reply?.ok ? api.mediaConfirm({ id: started.mediaId, size: file.size }) : undefined;
}
