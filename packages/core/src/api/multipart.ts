// The kept parsers either hold each part whole, need Node's streams, or misread a header that the
// network has split in two. So the little that a form needs of the format is here.

import { EmDashError } from "../errors.js";

const MAX_HEADER_BYTES = 16 * 1024;
const DASH = 0x2d;

const encoder = new TextEncoder();
const BLANK_LINE = encoder.encode("\r\n\r\n");

export interface Part {
	name: string;
	/** Only a file has one. */
	filename?: string;
	type: string;
	/** Must be read to its end before the next part is asked for. */
	chunks: AsyncGenerator<Uint8Array>;
}

export function brokenUpload(cause?: unknown): EmDashError {
	const message = "The upload broke off, or is not a well-formed form. Send it again.";
	return new EmDashError(message, "INVALID_FILE", undefined, cause);
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
	if (first.length === 0) return second;
	const whole = new Uint8Array(first.length + second.length);
	whole.set(first);
	whole.set(second, first.length);
	return whole;
}

/** Where `marker` starts, even if the bytes end in the middle of it. Otherwise their length. */
function startOf(marker: Uint8Array, bytes: Uint8Array): number {
	const first = marker[0] ?? 0;
	for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
		let matched = 1;
		while (matched < marker.length && bytes[at + matched] === marker[matched]) matched++;
		if (matched === marker.length || at + matched === bytes.length) return at;
	}
	return bytes.length;
}

function parameters(header: string): Map<string, string> {
	const found = header.matchAll(
		/;\s*([\w*-]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;\s]*))/g,
	);
	return new Map(
		found.map(([, name = "", quoted, bare = ""]) => [
			name.toLowerCase(),
			// Browsers write a quote as %22, and other clients with a backslash.
			quoted?.replaceAll(/%22|\\"/g, '"') ?? bare,
		]),
	);
}

function describe(headers: string): Omit<Part, "chunks"> {
	const header = (name: string): string =>
		new RegExp(`\r\n${name}:([^\r]*)`, "i").exec(headers)?.[1]?.trim() ?? "";
	const disposition = parameters(header("Content-Disposition"));
	const name = disposition.get("name");
	if (name === undefined) throw brokenUpload();
	const encoded = /^utf-8'[^']*'(.*)/i.exec(disposition.get("filename*") ?? "")?.[1];
	try {
		const filename = encoded ? decodeURIComponent(encoded) : disposition.get("filename");
		return { name, filename, type: header("Content-Type") };
	} catch (error) {
		throw brokenUpload(error);
	}
}

/** The parts of a form. It reads only as far as its consumer has got, so a slow store slows the sender. */
export async function* partsOf(
	next: () => Promise<Uint8Array | undefined>,
	contentType: string,
): AsyncGenerator<Part> {
	const boundary = parameters(contentType).get("boundary");
	if (!boundary) throw brokenUpload();
	const delimiter = encoder.encode(`\r\n--${boundary}`);
	// The first delimiter has no line break of its own before it.
	let held: Uint8Array = encoder.encode("\r\n");

	async function fill(): Promise<void> {
		const chunk = await next();
		if (!chunk) throw brokenUpload();
		held = join(held, chunk);
	}

	async function* until(marker: Uint8Array): AsyncGenerator<Uint8Array> {
		for (; ; await fill()) {
			const before = held.subarray(0, startOf(marker, held));
			held = held.subarray(before.length);
			if (before.length > 0) yield before;
			if (held.length >= marker.length) break;
		}
		held = held.subarray(marker.length);
	}

	async function textUntil(marker: Uint8Array): Promise<string> {
		let bytes: Uint8Array = new Uint8Array();
		for await (const chunk of until(marker)) {
			bytes = join(bytes, chunk);
			if (bytes.length > MAX_HEADER_BYTES) throw brokenUpload();
		}
		return new TextDecoder().decode(bytes);
	}

	await textUntil(delimiter);
	for (;;) {
		while (held.length < 2) await fill();
		if (held[0] === DASH && held[1] === DASH) return;
		yield { ...describe(await textUntil(BLANK_LINE)), chunks: until(delimiter) };
	}
}
