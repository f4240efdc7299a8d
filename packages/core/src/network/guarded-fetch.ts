import { bareHost, isHttpUrl } from "@emdash-cms/contracts";

import { environment } from "../environment.js";
import { EmDashError, messageOf } from "../errors.js";
import type { Bytes } from "../storage/storage.js";
import { isPublicAddress } from "./addresses.js";
import { addressesOf, type Incoming, type Outgoing, requestAt } from "./node-request.js";

const DEFAULT_TIME_LIMIT_MS = 60_000;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const OWN_HEADERS = { Accept: "*/*", "Accept-Encoding": "gzip", "User-Agent": "EmDash" };
/** With these a caller could reach another site at the same address, or hide a second request. */
const CONNECTION_HEADERS =
	/^(?:host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-length|accept-encoding)$/i;
const HARMLESS_HEADERS = /^(?:accept|accept-language|content-type|range|user-agent)$/i;

export interface FetchOptions {
	/** Of the body, once it is unpacked. */
	maxBytes: number;
	/** Hosts that may be private, by name, beside those in `EMDASH_ALLOWED_FETCH_HOSTS`. */
	allowedHosts?: readonly string[];
	/** For the whole exchange, redirects and body included. */
	timeLimitMs?: number;
	method?: string;
	/** Any of them may hold credentials, so all but a few go to the first URL's origin alone. */
	headers?: Record<string, string>;
	body?: Uint8Array;
	redirect?: "follow" | "manual" | "error";
	/** Is shown each URL before it is asked for, and refuses one by throwing. */
	check?: (url: URL) => void;
	signal?: AbortSignal;
}

/** `url` is where the redirects ended. Read the body or cancel it, to free the connection. */
export type Fetched = Incoming & { url: URL; redirects: number };

function httpUrl(text: string, from?: URL): URL {
	const url = URL.parse(text, from?.href);
	if (url && isHttpUrl(url.href)) return url;
	const message = `${JSON.stringify(text)} cannot be fetched. Use an http or https address.`;
	throw new EmDashError(message, "SSRF_BLOCKED");
}

/** A look-up cannot be called off, only left behind. */
function unlessAborted<Value>(pending: Promise<Value>, signal: AbortSignal): Promise<Value> {
	return new Promise((resolve, reject) => {
		signal.addEventListener("abort", () => reject(new Error("It was called off.")));
		pending.then(resolve, reject);
	});
}

async function request(outgoing: Outgoing, allowedHosts: readonly string[]): Promise<Incoming> {
	const { url, signal } = outgoing;
	signal.throwIfAborted();
	const addresses = await unlessAborted(addressesOf(url.hostname.replaceAll(/[[\]]/g, "")), signal);
	const host = bareHost(url.hostname);
	const isAllowed = allowedHosts.some((allowed) => bareHost(allowed) === host);
	if (!isAllowed && !addresses.every(({ address }) => isPublicAddress(address))) {
		const message = `"${host}" is not a public address. If you trust it, list it in allowedFetchHosts or EMDASH_ALLOWED_FETCH_HOSTS.`;
		throw new EmDashError(message, "SSRF_BLOCKED");
	}
	return requestAt(addresses, outgoing);
}

function headersFor({ headers: given = {} }: FetchOptions, isFirstOrigin: boolean): Headers {
	const headers = new Headers(OWN_HEADERS);
	for (const [name, value] of Object.entries(given)) {
		if (CONNECTION_HEADERS.test(name)) continue;
		if (isFirstOrigin || HARMLESS_HEADERS.test(name)) headers.set(name, value);
	}
	return headers;
}

function becomesGet(status: number, method: string): boolean {
	return status === 303 ? method !== "HEAD" : status < 303 && method === "POST";
}

async function follow(first: URL, options: FetchOptions, signal: AbortSignal): Promise<Fetched> {
	const listed = environment("ALLOWED_FETCH_HOSTS")?.split(",") ?? [];
	const allowedHosts = [...(options.allowedHosts ?? []), ...listed];
	let url = first;
	let { method = "GET", body } = options;
	let isFirstOrigin = true;
	for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
		options.check?.(url);
		isFirstOrigin &&= url.origin === first.origin;
		const headers = headersFor(options, isFirstOrigin);
		if (body !== options.body) headers.delete("Content-Type");
		const reply = await request({ url, method, headers, body, signal }, allowedHosts);
		const location = REDIRECTS.includes(reply.status) && reply.headers.get("Location");
		if (!location || options.redirect === "manual") return { ...reply, url, redirects };
		await reply.body.cancel();
		if (options.redirect === "error") throw new Error("It redirects.");
		url = httpUrl(location, url);
		if (becomesGet(reply.status, method)) [method, body] = ["GET", undefined];
	}
	throw new Error(`It redirects more than ${MAX_REDIRECTS} times.`);
}

function unpacked({ headers, body }: Incoming): Bytes {
	if (headers.get("Content-Encoding")?.toLowerCase() !== "gzip") return body;
	const gunzip = new DecompressionStream("gzip") as ReadableWritablePair<Uint8Array, Uint8Array>;
	return body.pipeThrough(gunzip);
}

function limited(reply: Incoming, maxBytes: number, fail: (error: unknown) => never): Bytes {
	const reader = unpacked(reply).getReader();
	const announced = Number(reply.headers.get("Content-Length"));
	let size = 0;
	const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
		const { value } = announced > maxBytes ? {} : await reader.read().catch(fail);
		size += value?.length ?? 0;
		if (announced > maxBytes || size > maxBytes) {
			await reader.cancel();
			throw new EmDashError(`It is over the limit of ${maxBytes} bytes.`, "PAYLOAD_TOO_LARGE");
		}
		if (value) controller.enqueue(value);
		else controller.close();
	};
	const cancel = (): Promise<void> => reader.cancel().catch(() => undefined);
	return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/**
 * Fetches a URL that a user supplied, unless it leads into a private network. This and the body fail
 * with `SSRF_BLOCKED`, `PAYLOAD_TOO_LARGE` or `FETCH_FAILED`; the status is the caller's to judge.
 */
export async function guardedFetch(address: string, options: FetchOptions): Promise<Fetched> {
	const url = httpUrl(address);
	const { timeLimitMs = DEFAULT_TIME_LIMIT_MS } = options;
	const deadline = AbortSignal.timeout(timeLimitMs);
	const signal = options.signal ? AbortSignal.any([deadline, options.signal]) : deadline;
	const fail = (error: unknown): never => {
		if (error instanceof EmDashError) throw error;
		const cause = deadline.aborted ? `It took over ${timeLimitMs / 1000} s.` : messageOf(error);
		const message = `Fetching from ${url.host} failed: ${cause}`;
		throw new EmDashError(message, "FETCH_FAILED", undefined, error);
	};
	const reply = await follow(url, options, signal).catch(fail);
	return { ...reply, body: limited(reply, options.maxBytes, fail) };
}
