import { hasPermission } from "@emdash-cms/auth";
import { API_PATH, CSRF_HEADER } from "@emdash-cms/contracts";
import { operations, type OutputOf } from "@emdash-cms/contracts/operations";

import type { MediaRow } from "../../database/types.js";
import { deleteMedia, describeMedia } from "../../media/changes.js";
import { listFolders, renameFolder } from "../../media/folders.js";
import { requireMediaRow, toMediaItem } from "../../media/library.js";
import { countMedia, listMedia } from "../../media/list.js";
import { findOtherUses } from "../../media/other-uses.js";
import { serveFile } from "../../media/serve.js";
import { countUses, listUses } from "../../media/usage.js";
import { settingsThatUse } from "../../settings/site-settings.js";
import { requireOwnerPerm } from "../authorize.js";
import { jsonReply } from "../error.js";
import type { Context, Handlers } from "../handler.js";

const COVERAGE = { scope: "all_content_collections", status: "complete" } as const;

// Visitors fetch files through this same route, and must not pay for parsers, hashes and decoders.
const directUploads = (): Promise<typeof import("../../media/upload.js")> =>
	import("../../media/upload.js");
const signedUploads = (): Promise<typeof import("../../media/signed-upload.js")> =>
	import("../../media/signed-upload.js");
const streamedBodies = (): Promise<typeof import("../streamed-body.js")> =>
	import("../streamed-body.js");

async function itemsOf(
	{ runtime: { store, urls }, user }: Context,
	rows: readonly MediaRow[],
	includeUsage = false,
): Promise<OutputOf<"mediaList">["items"]> {
	if (!includeUsage) return rows.map((row) => toMediaItem(row, urls));
	// A count includes drafts, and so would tell of them.
	const counts = hasPermission(user, "content:read_drafts") && (await countUses(store, rows));
	return rows.map((row) => ({
		...toMediaItem(row, urls),
		usage: { count: counts ? (counts.get(row.id) ?? 0) : null, coverage: COVERAGE },
	}));
}

/** Whoever started an upload may finish it, though their role may not edit files. */
async function requireUploader({ runtime, user }: Context, id: string): Promise<void> {
	const { author_id: owner } = await requireMediaRow(runtime.store, id);
	if (owner !== user.id) requireOwnerPerm(user, "media:edit", owner);
}

export const mediaHandlers: Handlers<"media"> = {
	async mediaList({ includeUsage, ...query }, context) {
		const { store } = context.runtime;
		const { rows, nextCursor } = await listMedia(store, query);
		const items = await itemsOf(context, rows, includeUsage);
		return { items, nextCursor, total: await countMedia(store, query) };
	},

	mediaFolders: (_input, { runtime }) => listFolders(runtime.store),

	mediaRenameFolder: async ({ from, to }, { runtime }) => ({
		moved: await renameFolder(runtime.store, from, to),
	}),

	async mediaGet({ id, includeUsage }, context) {
		const row = await requireMediaRow(context.runtime.store, id);
		const [item = toMediaItem(row, context.runtime.urls)] = await itemsOf(
			context,
			[row],
			includeUsage,
		);
		return { item };
	},

	async mediaUsage({ id, ...paging }, { runtime: { store } }) {
		const places = await findOtherUses(store, await requireMediaRow(store, id));
		const settings = await settingsThatUse(store, id);
		return { ...(await listUses(store, id, paging)), coverage: COVERAGE, settings, places };
	},

	mediaFile: ({ key }, { runtime, request }) => serveFile(runtime, request, key),

	async mediaUpload(known, { runtime, request, user }) {
		const { addStagedFile, Staging } = await directUploads();
		const { readUploadForm } = await streamedBodies();
		const staging = new Staging(runtime);
		try {
			const { stored, input } = await readUploadForm(
				operations.mediaUpload,
				{ request, known, maxSize: runtime.config.maxUploadSize },
				(file) => staging.add(file),
			);
			const added = await addStagedFile(runtime, stored, { ...input, authorId: user.id });
			const item = toMediaItem(added.row, runtime.urls);
			return added.isDuplicate
				? jsonReply({ success: true, data: { item, deduplicated: true } }, 200)
				: { item };
		} finally {
			await staging.release();
		}
	},

	async mediaReplace(known, { runtime, request, user }) {
		const { id } = await requireMediaRow(runtime.store, known.id);
		const { replaceWithStagedFile, Staging } = await directUploads();
		const { readUploadForm } = await streamedBodies();
		const staging = new Staging(runtime);
		try {
			const { stored, input } = await readUploadForm(
				operations.mediaReplace,
				{ request, known, maxSize: runtime.config.maxUploadSize },
				(file) => staging.add(file, id),
			);
			const row = await replaceWithStagedFile(runtime, stored, input, user.id);
			return { item: toMediaItem(row, runtime.urls) };
		} finally {
			await staging.release();
		}
	},

	async mediaUploadUrl(input, { runtime, user }) {
		const { startUpload } = await signedUploads();
		const { urls, config } = runtime;
		const { row, isDuplicate, expiresAt, signed } = await startUpload(
			runtime,
			{ ...input, authorId: user.id },
			config.maxUploadSize,
		);
		const named = { mediaId: row.id, storageKey: row.storage_key };
		if (isDuplicate) return { existing: true, ...named, url: urls.mediaUrl(row.storage_key) };
		return {
			uploadUrl: signed?.url ?? urls.path(`${API_PATH}/media/${row.id}/upload`),
			method: "PUT",
			headers: signed?.headers ?? { "Content-Type": row.mime_type, [CSRF_HEADER]: "1" },
			...named,
			expiresAt: expiresAt.toISOString(),
		};
	},

	async mediaPutBytes({ id }, context) {
		const { receiveUpload } = await signedUploads();
		const { withBody } = await streamedBodies();
		return withBody(context.request, async (body) => {
			await requireUploader(context, id);
			const { runtime } = context;
			const size = await receiveUpload(runtime, id, body, runtime.config.maxUploadSize);
			return { uploaded: true, size };
		});
	},

	async mediaConfirm({ id, ...hints }, context) {
		await requireUploader(context, id);
		const { confirmUpload } = await signedUploads();
		const { row, isDuplicate } = await confirmUpload(context.runtime, id, hints);
		return { item: toMediaItem(row, context.runtime.urls), deduplicated: isDuplicate || undefined };
	},

	mediaUpdate: async ({ id, ...changes }, { runtime }) => ({
		item: toMediaItem(await describeMedia(runtime.store, id, changes), runtime.urls),
	}),

	async mediaDelete({ id }, { runtime }) {
		await requireMediaRow(runtime.store, id);
		await deleteMedia(runtime, id);
		return { deleted: true };
	},
};
