import { AbortController, AbortSignal } from "./abort.js";
import { structuredClone } from "./clone.js";
import { crypto } from "./crypto.js";
import { DOMException } from "./dom-exception.js";
import { Headers } from "./headers.js";
import { Request, Response } from "./http.js";
import { native } from "./outside.js";
import { TextDecoder, TextEncoder } from "./text.js";
import { URL, URLSearchParams } from "./url.js";

const NO_FETCH =
	"A sandboxed plugin has no global fetch. Declare the capability network:request with allowedHosts, and use ctx.http.fetch().";

function define(owner: object, members: object): void {
	for (const [name, value] of Object.entries(members)) {
		Object.defineProperty(owner, name, { value, writable: true, configurable: true });
	}
}

function refuseOptions(options: unknown): void {
	if (options !== undefined) throw new TypeError("In the sandbox, base64 takes no options.");
}

/** The parts of the web platform that plugins for Workers commonly use. */
export function installGlobals(more: object): void {
	const classes = {
		AbortController,
		AbortSignal,
		DOMException,
		Headers,
		Request,
		Response,
		TextDecoder,
		TextEncoder,
		URL,
		URLSearchParams,
	};
	for (const [value, { prototype }] of Object.entries(classes)) {
		Object.defineProperty(prototype, Symbol.toStringTag, { value, configurable: true });
	}
	const timeOrigin = Date.now();
	define(globalThis, {
		...classes,
		...more,
		self: globalThis,
		crypto,
		structuredClone,
		performance: { timeOrigin, now: () => Date.now() - timeOrigin },
		queueMicrotask: (callback: () => void) => void Promise.resolve().then(() => callback()),
		atob: (text: unknown) => native("atob", [String(text)]),
		btoa: (text: unknown) => native("btoa", [String(text)]),
		fetch: () => Promise.reject(new TypeError(NO_FETCH)),
	});
	define(Uint8Array, {
		fromBase64(text: string, options?: unknown) {
			refuseOptions(options);
			return new Uint8Array(native("fromBase64", [text]));
		},
	});
	define(Uint8Array.prototype, {
		toBase64(this: Uint8Array, options?: unknown) {
			refuseOptions(options);
			return native("toBase64", [], this);
		},
	});
}
