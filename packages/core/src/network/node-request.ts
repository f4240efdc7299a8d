import type { LookupAddress } from "node:dns";
import type { IncomingMessage } from "node:http";
import type { LookupFunction } from "node:net";

import type { Bytes } from "../storage/storage.js";

// Node's modules are not imported, so that a bundle for another platform can still hold this file.

export interface Outgoing {
	url: URL;
	method: string;
	headers: Headers;
	body?: Uint8Array;
	signal: AbortSignal;
}

export interface Incoming {
	status: number;
	statusText: string;
	headers: Headers;
	body: Bytes;
}

export function addressesOf(host: string): Promise<LookupAddress[]> {
	return process.getBuiltinModule("node:dns/promises").lookup(host, { all: true });
}

function incoming(message: IncomingMessage): Incoming {
	const headers = new Headers();
	for (const [name, values = []] of Object.entries(message.headersDistinct)) {
		for (const value of values) headers.append(name, value);
	}
	const chunks: AsyncIterator<Uint8Array> = message[Symbol.asyncIterator]();
	const body: Bytes = new ReadableStream({
		async pull(controller) {
			const chunk = await chunks.next();
			if (chunk.done) controller.close();
			else controller.enqueue(chunk.value);
		},
		cancel: () => void message.destroy(),
	});
	return {
		status: message.statusCode ?? 0,
		statusText: message.statusMessage ?? "",
		headers,
		body,
	};
}

/** Connects only to `addresses`. `fetch` would look the name up again, and might be told another. */
export function requestAt(
	addresses: LookupAddress[],
	{ url, method, headers, body, signal }: Outgoing,
): Promise<Incoming> {
	const { request } = process.getBuiltinModule(
		url.protocol === "https:" ? "node:https" : "node:http",
	);
	const lookup: LookupFunction = (_host, { all }, answer) =>
		process.nextTick(answer, null, all ? addresses : addresses[0]?.address, addresses[0]?.family);
	// Node would send the body of a DELETE without its length.
	if (body) headers.set("Content-Length", String(body.length));
	// Without an agent, no connection is reused that was opened under other rules.
	const options = { method, headers: Object.fromEntries(headers), signal, lookup, agent: false };
	return new Promise<IncomingMessage>((resolve, reject) => {
		request(url, options, resolve)
			.on("error", reject)
			.on("close", () => reject(new Error("It hung up without an answer.")))
			.end(body);
	}).then(incoming);
}
