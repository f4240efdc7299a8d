import { createHash, createHmac, randomBytes, randomUUID } from "node:crypto";

/** Parsing makes many objects of a short text, outside the plugin's own memory. */
const MAX_URL_LENGTH = 1024 * 1024;
const MAX_RANDOM_BYTES = 65_536;

const URL_PARTS = [
	"href",
	"origin",
	"protocol",
	"username",
	"password",
	"host",
	"hostname",
	"port",
	"pathname",
	"search",
	"hash",
] as const;

export type UrlParts = Record<(typeof URL_PARTS)[number], string>;

function short(text: string): string {
	if (text.length <= MAX_URL_LENGTH) return text;
	throw new TypeError("A URL or a query may be 1 MiB long at most.");
}

function partsOf(url: URL): UrlParts {
	return Object.fromEntries(URL_PARTS.map((part) => [part, url[part]])) as UrlParts;
}

function algorithmOf(name: string): string {
	if (/^SHA-(?:1|256|384|512)$/i.test(name)) return name.replace("-", "");
	throw new DOMException(`The sandbox has no hash "${name}".`, "NotSupportedError");
}

/**
 * The pure functions that the web's globals are built on, so that they agree with Node's. Each is
 * given bytes and then values of JSON, all of which a plugin may have chosen.
 */
export const NATIVES = {
	parseUrl: (_bytes: Buffer, url: string, base: string | null) =>
		partsOf(new URL(short(url), base === null ? undefined : short(base))),

	changeUrl(_bytes: Buffer, href: string, part: keyof UrlParts, value: string) {
		const url = new URL(short(href));
		if (URL_PARTS.includes(part)) Object.assign(url, { [part]: short(value) });
		return partsOf(url);
	},

	parseQuery: (_bytes: Buffer, query: string) => [...new URLSearchParams(short(query))],
	writeQuery: (_bytes: Buffer, pairs: [string, string][]) => String(new URLSearchParams(pairs)),

	encode: (_bytes: Buffer, text: string) => new TextEncoder().encode(text),
	encodingOf: (_bytes: Buffer, label: string) => new TextDecoder(label).encoding,
	decode: (bytes: Buffer, label: string, fatal: boolean, ignoreBOM: boolean) =>
		new TextDecoder(label, { fatal, ignoreBOM }).decode(bytes),

	atob: (_bytes: Buffer, text: string) => atob(text),
	btoa: (_bytes: Buffer, text: string) => btoa(text),
	toBase64: (bytes: Buffer) => bytes.toString("base64"),
	fromBase64: (_bytes: Buffer, text: string) => Buffer.from(atob(text), "latin1"),

	uuid: (_bytes: Buffer) => randomUUID(),
	random(_bytes: Buffer, length: number) {
		if (length <= MAX_RANDOM_BYTES) return randomBytes(length);
		throw new DOMException(`Ask for ${MAX_RANDOM_BYTES} bytes at most.`, "QuotaExceededError");
	},
	digest: (bytes: Buffer, hash: string) => createHash(algorithmOf(hash)).update(bytes).digest(),
	hmac: (bytes: Buffer, hash: string, key: string) =>
		createHmac(algorithmOf(hash), Buffer.from(key, "base64")).update(bytes).digest(),
};

/** Gives bytes, or the JSON of `{ value }` or `{ error }`. */
export function runNative(name: string, text: string, bytes: Buffer): string | ArrayBuffer {
	try {
		if (!Object.hasOwn(NATIVES, name)) throw new TypeError(`There is no function ${name}.`);
		const value: unknown = Reflect.get(NATIVES, name)(bytes, ...JSON.parse(text));
		// A copy, since a small Buffer shares its memory with others.
		return value instanceof Uint8Array ? new Uint8Array(value).buffer : JSON.stringify({ value });
	} catch (error) {
		const { name: kind, message } = error as Error;
		return JSON.stringify({ error: { name: kind, message } });
	}
}
