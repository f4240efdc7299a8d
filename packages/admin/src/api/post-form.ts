import { CSRF_HEADER } from "@emdash-cms/contracts";
import { EmDashApiError, unwrap } from "@emdash-cms/contracts/client";

import { NetworkError } from "./failure.js";

export interface Watch {
	signal?: AbortSignal;
	/** Takes the part that has been sent, from 0 to 1. */
	onProgress: (fraction: number) => void;
}

interface Sending {
	method: string;
	headers: Record<string, string>;
	body: FormData | Blob;
}

/** `fetch` cannot tell how much of a body it has sent. */
export function sendWatched(
	url: string,
	{ method, headers, body }: Sending,
	{ signal, onProgress }: Watch,
): Promise<Response> {
	return new Promise((resolve, reject) => {
		signal?.throwIfAborted();
		const request = new XMLHttpRequest();
		request.open(method, url);
		for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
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

/** Gives the reply's data. `tooLarge` stands in for the refusal of a proxy on the way. */
export async function postForm(
	url: string,
	body: FormData,
	watch: Watch,
	tooLarge: string,
): Promise<unknown> {
	const response = await sendWatched(
		url,
		{ method: "POST", headers: { [CSRF_HEADER]: "1" }, body },
		watch,
	);
	try {
		return await unwrap(response);
	} catch (error) {
		const isForeign = error instanceof EmDashApiError && error.code === "INTERNAL_ERROR";
		if (!isForeign || response.status !== 413) throw error;
		throw new EmDashApiError(413, { code: "PAYLOAD_TOO_LARGE", message: tooLarge });
	}
}
