import { API_PATH, textInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { deleteMedia } from "../../media/changes.js";
import { findMediaRow, tooLarge } from "../../media/library.js";
import { listMedia } from "../../media/list.js";
import { toPluginMedia, type UploadSite } from "../../media/upload-hooks.js";
import type { PluginSite } from "../plugin.js";
import { bytesInput } from "./bytes.js";
import { type HostMethods, method } from "./method.js";
import { paged, paging } from "./paging.js";

// Neither is cacheable: a new file bumps no topic.
const reading = { needs: "media:read" } as const;
const writing = { needs: "media:write" } as const;

const id = textInput;
const file = { filename: textInput, contentType: textInput.max(255) };

/** So that a plugin that uploads from a media hook cannot set itself off. */
function withoutHooks({ store, storage, urls }: PluginSite): UploadSite {
	return { store, storage, urls };
}

export const mediaMethods: HostMethods = {
	"media.get": method({ ...reading, takes: { id } }, async (args, { site }) => {
		const row = await findMediaRow(site.store, args.id);
		return row?.status === "ready" ? toPluginMedia(row, site.urls) : null;
	}),

	"media.list": method(
		{
			...reading,
			takes: { options: z.object({ ...paging, mimeType: textInput.optional() }).prefault({}) },
		},
		async ({ options }, { site }) => {
			const { rows, nextCursor } = await listMedia(site.store, options);
			return paged(
				rows.map((row) => toPluginMedia(row, site.urls)),
				nextCursor,
			);
		},
	),

	"media.upload": method(
		{ ...writing, takes: { ...file, bytes: bytesInput } },
		async ({ filename, contentType, bytes }, { site }) => {
			if (bytes.length > site.config.maxUploadSize) throw tooLarge(site.config.maxUploadSize);
			const { addStagedFile, Staging } = await import("../../media/upload.js");
			const staging = new Staging(site);
			try {
				const body = new Blob([bytes]).stream();
				const staged = await staging.add({ name: filename, type: contentType, body });
				const { row } = await addStagedFile(withoutHooks(site), staged, { authorId: null });
				return {
					mediaId: row.id,
					storageKey: row.storage_key,
					url: site.urls.mediaUrl(row.storage_key),
				};
			} finally {
				await staging.release();
			}
		},
	),

	"media.getUploadUrl": method({ ...writing, takes: file }, async (args, { site }) => {
		const { startUpload } = await import("../../media/signed-upload.js");
		const announced = { ...args, authorId: null };
		const { row } = await startUpload(withoutHooks(site), announced, site.config.maxUploadSize);
		return { uploadUrl: site.urls.path(`${API_PATH}/media/${row.id}/upload`), mediaId: row.id };
	}),

	"media.delete": method({ ...writing, takes: { id } }, (args, { site }) =>
		deleteMedia(site, args.id),
	),
};
