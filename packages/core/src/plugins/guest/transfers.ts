import { pack, type PackedBytes, unpack } from "./bytes.js";
import type { Members, Method } from "./context.js";

export interface PackedResponse {
	url: string;
	redirected: boolean;
	status: number;
	statusText: string;
	headers: [string, string][];
	body?: PackedBytes;
}

async function bodyOf(request: Request, given: unknown): Promise<PackedBytes | undefined> {
	if (request.method === "GET" || request.method === "HEAD") return undefined;
	return typeof given === "string" ? { text: given } : pack(await request.arrayBuffer());
}

function responseOf({ url, redirected, body, ...init }: PackedResponse): Response {
	const response = new Response(body && ("text" in body ? body.text : unpack(body)), init);
	return Object.defineProperties(response, {
		url: { value: url },
		redirected: { value: redirected },
	});
}

/** The host goes on with the request, within its own limits. */
function unlessAborted<Value>(start: () => Promise<Value>, signal?: AbortSignal): Promise<Value> {
	return new Promise((resolve, reject) => {
		if (signal?.aborted) throw signal.reason;
		signal?.addEventListener("abort", () => reject(signal.reason));
		start().then(resolve, reject);
	});
}

function fetchThrough(send: Method): Method {
	return async (input, init) => {
		const options = init as RequestInit | undefined;
		const request = new Request(input as string, options);
		const { url, method, redirect, signal } = request;
		const headers = Object.fromEntries(request.headers);
		const body = await bodyOf(request, options?.body);
		const reply = await unlessAborted(() => send(url, { method, headers, body, redirect }), signal);
		return responseOf(reply as PackedResponse);
	};
}

function uploadThrough(send: Method): Method {
	return async (filename, contentType, bytes) => {
		if (bytes instanceof ArrayBuffer || ArrayBuffer.isView(bytes)) {
			return send(filename, contentType, pack(bytes));
		}
		throw new TypeError("bytes: Must be an ArrayBuffer or a Uint8Array.");
	};
}

/** Wraps the methods that take or give what JSON cannot hold: bytes, requests and responses. */
export function withTransfers(members: Members): Members {
	const { http, media } = members;
	return {
		...members,
		...(http?.fetch && { http: { fetch: fetchThrough(http.fetch) } }),
		...(media?.upload && { media: { ...media, upload: uploadThrough(media.upload) } }),
	};
}
