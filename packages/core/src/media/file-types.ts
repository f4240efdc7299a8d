import { filenameInput, isAllowedType, ownValue } from "@emdash-cms/contracts";
import { fileTypeFromBuffer, supportedExtensions, supportedMimeTypes } from "file-type";
import { mimes } from "mrmime";

import { EmDashError, parseInput } from "../errors.js";
import { latin1 } from "./byte-reader.js";
import { containerOf } from "./containers.js";
import { id3Length } from "./framing/id3.js";

const UNKNOWN_TYPE = "application/octet-stream";
export const DEFAULT_TYPES: readonly string[] = [
	"image/png",
	"image/jpeg",
	"image/gif",
	"image/webp",
	"video/*",
	"audio/*",
	"application/pdf",
];

const MIME_TYPE = /^[a-z0-9][\w!#$&^.+-]{0,126}\/[a-z0-9][\w!#$&^.+-]{0,126}$/;
const SVG = /^\s*(?:<[?!][^]*?)?<svg[\s>]/i;
const SVG_PROLOGUE_BYTES = 16 * 1024;

const USUAL_NAMES: Record<string, string> = {
	"binary/octet-stream": UNKNOWN_TYPE,
	"image/jpg": "image/jpeg",
	"image/pjpeg": "image/jpeg",
	"image/apng": "image/png",
	"image/x-png": "image/png",
	"image/vnd.microsoft.icon": "image/x-icon",
	"audio/mp3": "audio/mpeg",
	"audio/x-wav": "audio/wav",
	"audio/wave": "audio/wav",
	"audio/x-flac": "audio/flac",
	"application/x-zip-compressed": "application/zip",
};

/** Many formats are one of these on the outside, so finding one contradicts no document's label. */
const WRAPPERS = ["application/zip", "application/xml", "application/x-cfb", "application/gzip"];

function usualName(type: string): string {
	const bare = type.split(";")[0]?.trim().toLowerCase() ?? "";
	return ownValue(USUAL_NAMES, bare) ?? (MIME_TYPE.test(bare) ? bare : UNKNOWN_TYPE);
}

function extensionOf(filename: string): string {
	return /\.([a-z0-9]{1,8})$/.exec(filename.toLowerCase())?.[1] ?? "";
}

/** Some clients send the whole path. */
export function plainFilename(name: string): string {
	return parseInput(filenameInput, name.split(/[\\/]/).at(-1)?.trim() || "file");
}

/** What the sender says that a file is: by its label or, without a telling one, by its name. */
export function claimedType(label: string, filename: string): string {
	const type = usualName(label);
	return type === UNKNOWN_TYPE ? usualName(ownValue(mimes, extensionOf(filename)) ?? "") : type;
}

/** A web server in front of the folder would go by the extension, so it must fit the type. */
export function extensionFor(type: string, filename: string): string {
	const own = extensionOf(filename);
	const typeOfOwn = ownValue(mimes, own);
	if (typeOfOwn ? usualName(typeOfOwn) === type : supportedExtensions.has(own)) return own;
	return (type !== UNKNOWN_TYPE && Object.keys(mimes).find((key) => mimes[key] === type)) || "bin";
}

export function requireAllowedType(type: string, allowed: readonly string[]): void {
	if (isAllowedType(type, allowed)) return;
	const message = `A file of type ${type} is not allowed here. Use ${allowed.join(", ")}.`;
	throw new EmDashError(message, "INVALID_TYPE");
}

function isPlayable(type: string): boolean {
	return /^(?:video|audio)\/|^application\/(?:ogg|mp4|vnd\.ms-asf)$/.test(type);
}

/** What `file-type` does not know, or gives up on behind a tag that is padded or large. */
function bySignature(text: string, claimed: string): string | undefined {
	if (text.startsWith(".snd")) return "audio/basic";
	if (/^RF64.{4}WAVE/s.test(text)) return "audio/wav";
	if (!/^ID3[^ -~]/.test(text)) return undefined;
	const container = containerOf(claimed);
	return container === "flac" || container === "aac" ? `audio/${container}` : "audio/mpeg";
}

async function detectType(head: Uint8Array, claimed: string): Promise<string | undefined> {
	const text = new TextDecoder().decode(head.subarray(0, SVG_PROLOGUE_BYTES));
	if (SVG.test(text)) return "image/svg+xml";
	const found =
		id3Length(head) >= head.length
			? undefined
			: await fileTypeFromBuffer(head).catch(() => undefined);
	return found ? usualName(found.mime) : bySignature(latin1(head.subarray(0, 12)), claimed);
}

function agrees(claimed: string, found: string | undefined): boolean {
	if (found === claimed) return true;
	// Text has no signature. Its byte-order mark can even look like an MP3 frame.
	if (claimed.startsWith("text/")) return !found?.startsWith("image/");
	const container = containerOf(claimed);
	if (container) return container === containerOf(found ?? "");
	if (claimed.startsWith("image/") || claimed === "application/pdf" || isPlayable(claimed)) {
		return false;
	}
	return found === undefined ? !supportedMimeTypes.has(claimed) : WRAPPERS.includes(found);
}

/** The type to store a file under, once its first bytes bear it out, and the format that they show. */
export async function verifiedType(
	claimed: string,
	head: Uint8Array,
): Promise<{ type: string; format?: string }> {
	const found = await detectType(head, claimed);
	if (agrees(claimed, found)) {
		return { type: claimed, format: claimed.startsWith("text/") ? undefined : found };
	}
	// Sound and video go by more names than any list has, so the bytes may say which is meant.
	const isUnheardOf = !containerOf(claimed) && !supportedMimeTypes.has(claimed);
	const isOtherName = isUnheardOf && isPlayable(claimed) && isPlayable(found ?? "");
	if (claimed === UNKNOWN_TYPE || isOtherName) return { type: found ?? claimed, format: found };
	throw new EmDashError(
		found
			? `The file is labelled ${claimed}, but it is ${found}. Give it the right extension, or convert it.`
			: `The file is labelled ${claimed}, but its bytes do not show that. Export it again, in a common format.`,
		"INVALID_TYPE",
	);
}
