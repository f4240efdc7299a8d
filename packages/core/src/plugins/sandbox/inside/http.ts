import { AbortSignal } from "./abort.js";
import { Headers } from "./headers.js";
import { type Bytes, copyOf, isBytes, native } from "./outside.js";
import type { PairsInit } from "./pairs.js";
import { URL, URLSearchParams } from "./url.js";

type BodyInit = string | Bytes | URLSearchParams | null;

interface RequestOptions {
	method?: string;
	headers?: PairsInit;
	body?: BodyInit;
	redirect?: string;
	signal?: AbortSignal | null;
}

interface ResponseOptions {
	status?: number;
	statusText?: string;
	headers?: PairsInit;
}

/** The bodies that are still to be read. */
const unread = new WeakMap<Body, string | ArrayBuffer | null>();

function peek(body: Body): string | ArrayBuffer | null {
	const content = unread.get(body);
	if (content === undefined) throw new TypeError("The body has been read already.");
	return content;
}

function take(body: Body): string | ArrayBuffer {
	const content = peek(body);
	if (content !== null) unread.delete(body);
	return content ?? "";
}

/** Held whole, since there are no streams. */
class Body {
	readonly headers: Headers;

	constructor(body: BodyInit, headers?: PairsInit) {
		this.headers = new Headers(headers);
		if (body === null || isBytes(body)) {
			unread.set(this, body && copyOf(body));
			return;
		}
		unread.set(this, String(body));
		const type =
			body instanceof URLSearchParams ? "application/x-www-form-urlencoded" : "text/plain";
		if (!this.headers.has("content-type"))
			this.headers.set("content-type", `${type};charset=UTF-8`);
	}

	get bodyUsed(): boolean {
		return !unread.has(this);
	}

	async arrayBuffer(): Promise<ArrayBuffer> {
		const content = take(this);
		return typeof content === "string" ? native("encode", [content]) : content;
	}

	async bytes(): Promise<Uint8Array> {
		return new Uint8Array(await this.arrayBuffer());
	}

	async text(): Promise<string> {
		const content = take(this);
		if (typeof content === "string") return content.replace(/^\uFEFF/, "");
		return native("decode", ["utf-8", false, false], content);
	}

	async json(): Promise<unknown> {
		return JSON.parse(await this.text());
	}
}

export class Request extends Body {
	readonly url: string;
	readonly method: string;
	readonly redirect: string;
	readonly signal: AbortSignal;

	constructor(input: string | URL | Request, options?: RequestOptions | null) {
		const from = input instanceof Request ? input : undefined;
		const given = options instanceof Request ? peek(options) : options?.body;
		const body = given ?? (from ? peek(from) : null);
		super(body, options?.headers ?? from?.headers);
		const method = options?.method ?? from?.method ?? "GET";
		this.url = from?.url ?? new URL(input).href;
		this.method = /^(?:delete|get|head|options|post|put)$/i.test(method)
			? method.toUpperCase()
			: method;
		this.redirect = options?.redirect ?? from?.redirect ?? "follow";
		this.signal = options?.signal ?? from?.signal ?? new AbortSignal();
		if (body !== null && (this.method === "GET" || this.method === "HEAD")) {
			throw new TypeError(`A ${this.method} request cannot have a body.`);
		}
	}

	clone(): Request {
		return new Request(this);
	}
}

export class Response extends Body {
	readonly status: number;
	readonly statusText: string;
	readonly ok: boolean;
	readonly type = "default";
	url = "";
	redirected = false;

	constructor(
		body: BodyInit = null,
		{ status = 200, statusText = "", headers }: ResponseOptions = {},
	) {
		super(body, headers);
		if (!(status >= 200 && status <= 599)) throw new RangeError("A status is from 200 to 599.");
		this.status = status;
		this.statusText = statusText;
		this.ok = status < 300;
	}

	static json(data: unknown, options: ResponseOptions = {}): Response {
		const headers = new Headers(options.headers);
		if (!headers.has("content-type")) headers.set("content-type", "application/json");
		return new Response(JSON.stringify(data), { ...options, headers });
	}

	static redirect(url: string | URL, status = 302): Response {
		return new Response(null, { status, headers: { location: new URL(url).href } });
	}

	clone(): Response {
		const { url, redirected } = this;
		return Object.assign(new Response(peek(this), this), { url, redirected });
	}
}
