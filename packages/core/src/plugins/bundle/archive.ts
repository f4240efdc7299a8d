import { packTar, type ParsedTarEntryWithData, unpackTar } from "modern-tar";

import { EmDashError, messageOf } from "../../errors.js";
import { type Bytes, readAll } from "../../storage/storage.js";
import {
	type BundleFiles,
	excessesOf,
	invalidBundle,
	MANIFEST_FILE,
	MAX_ARCHIVE_BYTES,
	TOO_LARGE,
} from "./files.js";

const GZIP_SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 255;
/** A thousandfold of this is the most that one step of unpacking can give. */
const STEP_BYTES = 1024;
/** What macOS and Windows leave in a folder. */
const LITTER = /^(?:\._.*|\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini)$/;

function through(bytes: Uint8Array, codec: CompressionStream | DecompressionStream): Bytes {
	let offset = 0;
	const steps: Bytes = new ReadableStream({
		pull(controller) {
			if (offset >= bytes.length) controller.close();
			else controller.enqueue(bytes.subarray(offset, (offset += STEP_BYTES)));
		},
	});
	return steps.pipeThrough(codec as ReadableWritablePair<Uint8Array, Uint8Array>);
}

/** The same files give the same bytes: the archive has no time, owner or system in it. */
export async function packBundle(files: BundleFiles): Promise<Uint8Array<ArrayBuffer>> {
	const entries = [...files]
		.toSorted(([one], [other]) => (one < other ? -1 : 1))
		.map(([name, body]) => ({
			header: { name, size: body.length, mode: 0o644, mtime: new Date(0) },
			body,
		}));
	const packed = await readAll(through(await packTar(entries), new CompressionStream("gzip")));
	packed[GZIP_SYSTEM_BYTE] = UNKNOWN_SYSTEM;
	return packed;
}

function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
	let size = 0;
	const limit = new TransformStream<Uint8Array, Uint8Array>({
		transform(chunk, controller) {
			size += chunk.length;
			if (size > MAX_ARCHIVE_BYTES) throw invalidBundle(`Unpacked: ${TOO_LARGE}`);
			controller.enqueue(chunk);
		},
	});
	return readAll(through(bytes, new DecompressionStream("gzip")).pipeThrough(limit));
}

/** BSD tar pads what it writes to a pipe. The gzip of a small tar itself ends in one zero, or two. */
function gunzipPadded(bytes: Uint8Array): Promise<Uint8Array> {
	const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
	return gunzip(bytes.subarray(0, end + 2)).catch(() => gunzip(bytes.subarray(0, end + 1)));
}

async function entriesOf(archive: Uint8Array): Promise<ParsedTarEntryWithData[]> {
	if (archive.length > MAX_ARCHIVE_BYTES) throw invalidBundle(TOO_LARGE);
	if (archive[0] !== 0x1f || archive[1] !== 0x8b) {
		throw invalidBundle("It is not a .tar.gz file. Make one with `emdash plugin bundle`.");
	}
	try {
		return await unpackTar(await gunzipPadded(archive), { strict: true });
	} catch (error) {
		if (error instanceof EmDashError) throw error;
		const cause = messageOf(error) || messageOf(error instanceof Error && error.cause);
		throw invalidBundle(`It is cut off or damaged: ${cause}`);
	}
}

function partsOf(name: string): string[] {
	const parts = name.split(/[/\\]/);
	if (parts[0] === "" || parts.includes("..") || /^[a-z]:/i.test(name)) {
		throw invalidBundle(`The path ${JSON.stringify(name)} leads outside the bundle's folder.`);
	}
	if (/\p{Cc}/u.test(name)) {
		throw invalidBundle(`The path ${JSON.stringify(name)} has a control character in it.`);
	}
	return parts.filter((part) => part !== "" && part !== ".");
}

/** `tar czf bundle.tar.gz my-plugin` puts everything in a folder. */
function withoutTopFolder(files: BundleFiles): BundleFiles {
	const [first = ""] = files.keys();
	const folder = first.slice(0, first.indexOf("/") + 1);
	const isInFolder = [...files.keys()].every((path) => path.startsWith(folder));
	if (!isInFolder || !files.has(folder + MANIFEST_FILE)) return files;
	return new Map([...files].map(([path, bytes]) => [path.slice(folder.length), bytes]));
}

/** Unpacks in memory, and stops as soon as there is too much. */
export async function unpackBundle(archive: Uint8Array): Promise<BundleFiles> {
	const files = new Map<string, Uint8Array>();
	for (const { header, data = new Uint8Array() } of await entriesOf(archive)) {
		const parts = partsOf(header.name);
		if (header.type === "directory" || parts.some((part) => LITTER.test(part))) continue;
		const path = parts.join("/");
		if (header.type !== "file") {
			throw invalidBundle(`${path} is a ${header.type}. A bundle holds plain files only.`);
		}
		if (files.has(path)) throw invalidBundle(`${path} is in it twice.`);
		files.set(path, data);
	}
	const excesses = excessesOf(files);
	if (excesses.length > 0) throw invalidBundle(excesses);
	return withoutTopFolder(files);
}

/** SHA-256, in hex. */
export async function checksumOf(archive: Uint8Array<ArrayBuffer>): Promise<string> {
	const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", archive));
	return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
