import { API_PATH, CSRF_HEADER } from "@emdash-cms/contracts";
import { EmDashApiError, unwrap } from "@emdash-cms/contracts/client";
import type { OutputOf } from "@emdash-cms/contracts/operations";

import { NetworkError } from "../api/failure.js";
import { m } from "../messages/index.js";
import { makeThumbnail } from "./thumbnail.js";

interface Watch {
	signal?: AbortSignal;
	/** Takes the part that has been sent, from 0 to 1. */
	onProgress: (fraction: number) => void;
}

/** Where a file goes: in place of another, or into the library as a new one. */
export interface Destination {
	replaces?: string;
	folder?: string;
	fieldId?: string;
}

export type Arrival = OutputOf<"mediaUpload">;

/** `fetch` cannot tell how much of a body it has sent. */
function post(url: string, body: FormData, { signal, onProgress }: Watch): Promise<Response> {
	return new Promise((resolve, reject) => {
		signal?.throwIfAborted();
		const request = new XMLHttpRequest();
		request.open("POST", url);
		request.setRequestHeader(CSRF_HEADER, "1");
		request.upload.addEventListener("progress", ({ loaded, total }) => {
			if (total > 0) onProgress(loaded / total);
		});
		request.addEventListener("loadend", () => {
			const { status, responseText } = request;
			if (status < 200 || status > 599) reject(new NetworkError(url));
			else resolve(new Response(responseText || null, { status }));
		});
		signal?.addEventListener("abort", () => request.abort());
		request.send(body);
	});
}

/** Resolves only if EmDash itself answered that it has the file. */
export async function sendFile(
	base: string,
	file: File,
	{ replaces, folder, fieldId }: Destination,
	watch: Watch,
): Promise<Arrival> {
	const body = new FormData();
	if (folder) body.set("folder", folder);
	if (fieldId) body.set("fieldId", fieldId);
	const likeness = await makeThumbnail(file);
	if (likeness) {
		body.set("width", String(likeness.width));
		body.set("height", String(likeness.height));
		body.set("thumbnail", likeness.thumbnail, "thumbnail.png");
	}
	// Last, so that the server knows the rest by the time it streams the file to the store.
	body.set("file", file);

	const path = replaces ? `media/${encodeURIComponent(replaces)}/replace` : "media";
	const response = await post(`${base}${API_PATH}/${path}`, body, watch);
	try {
		return (await unwrap(response)) as Arrival;
	} catch (error) {
		const isForeign = error instanceof EmDashApiError && error.code === "INTERNAL_ERROR";
		if (!isForeign || response.status !== 413) throw error;
		throw new EmDashApiError(413, { code: "PAYLOAD_TOO_LARGE", message: m.media.tooLargeOnTheWay });
	}
}
