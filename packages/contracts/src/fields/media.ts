import * as z from "zod";

import { formatIssue } from "../issue.js";
import { MEDIA_FILE_PATH } from "../paths.js";
import { readInput } from "../read-input.js";
import { isRecord } from "../record.js";
import { jsonProblem } from "../storable.js";
import { jsonColumn } from "./columns.js";
import { expected, type FieldTypeDefinition, type Presenter, Refusal } from "./definition.js";

/** The value of a `file` field. */
export interface FileValue {
	/** The file's id in the media library. Empty for a file on another site. */
	id: string;
	provider?: string;
	/** Where a visitor can fetch the file. It is worked out on each read. */
	url?: string;
	/** The address of a file that is not in the library. */
	src?: string;
	filename?: string;
	mimeType?: string;
	size?: number;
	meta?: { storageKey?: string; [key: string]: unknown };
}

/** The value of an `image` field. */
export interface MediaValue extends FileValue {
	previewUrl?: string;
	alt?: string;
	width?: number;
	height?: number;
	blurhash?: string;
	dominantColor?: string;
}

const text = z.string().optional();
const amount = z.number().nonnegative().optional();
const mediaInput = z.looseObject({
	id: text,
	provider: text,
	url: text,
	src: text,
	previewUrl: text,
	filename: text,
	mimeType: text,
	alt: text,
	size: amount,
	width: amount,
	height: amount,
	meta: z.looseObject({ storageKey: text }).optional(),
});

const ADDRESS = /^(?:https?:\/\/|\/(?![/\\]))\S+$/i;
const LIBRARY_FILE = new RegExp(`^/(?:.*/)?${MEDIA_FILE_PATH.slice(1)}/([^?#%]+)$`);
const EXPECTED = "a media id, an http(s) address, or an object with `id` or `src`";

/** Takes an id, an address or an object, and gives the one shape that is stored. */
function parseMedia(input: unknown): MediaValue | null | Refusal {
	if (input === "") return null;
	if (typeof input === "string") {
		return parseMedia(/^[\w-]+$/.test(input) ? { id: input } : { src: input });
	}
	if (!isRecord(input)) return expected(EXPECTED, input);
	const given = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null));
	const { value, issues } = readInput(mediaInput, given);
	const problem = issues?.map(formatIssue).join(" ") ?? jsonProblem(given);
	if (!value || problem) return new Refusal(problem ?? EXPECTED);

	const { id = "", provider, url, src, ...details } = value;
	// `url` may be one that an earlier read worked out, which says nothing new about a stored file.
	const address = src ?? (provider === "local" || details.meta?.storageKey ? undefined : url);
	if (address === undefined) {
		if (!id && !details.meta?.storageKey) return expected(EXPECTED, input);
		return { id, provider: provider ?? "local", ...details };
	}
	if (!ADDRESS.test(address)) return expected(EXPECTED, address);
	const storageKey = LIBRARY_FILE.exec(address)?.[1];
	return storageKey
		? { id, provider: "local", ...details, meta: { ...details.meta, storageKey } }
		: { id, provider: provider ?? "external", src: address, ...details };
}

function withUrl(value: unknown, presenter: Presenter): unknown {
	if (!isRecord(value)) return value;
	if (typeof value.src === "string") return { ...value, url: value.src };
	const key = (isRecord(value.meta) ? value.meta.storageKey : undefined) ?? value.id;
	return value.provider === "local" && typeof key === "string"
		? { ...value, url: presenter.mediaUrl(key) }
		: value;
}

export function isAllowedType(mimeType: string, allowed: readonly string[]): boolean {
	return allowed.some((pattern) => {
		const type = pattern.toLowerCase().replace(/\*$/, "");
		return type.endsWith("/") ? mimeType.startsWith(type) : mimeType === type;
	});
}

/** `image` and `file` differ only in their TypeScript type and in what describes them in words. */
export function mediaFieldType(
	typeName: string,
	describedBy: "alt" | "filename",
): FieldTypeDefinition<MediaValue> {
	return {
		...jsonColumn,
		column: () => "TEXT",
		parse: parseMedia,
		// Any word would pass for an id.
		adopt: (input) =>
			typeof input === "string" && !ADDRESS.test(input) ? expected("an address", input) : input,
		simplify: ({ id, provider: _provider, src, ...details }) =>
			src && !id && Object.keys(details).length === 0
				? src
				: new Refusal("Is more than an address, and the rest would be lost."),
		brokenRule({ mimeType }, { validation }) {
			const allowed = validation?.allowedMimeTypes ?? [];
			return mimeType && allowed.length > 0 && !isAllowedType(mimeType.toLowerCase(), allowed)
				? `Must be a file of type ${allowed.join(" or ")}, not ${mimeType}.`
				: undefined;
		},
		present: withUrl,
		typeScript: () => typeName,
		text: (value) => value[describedBy] ?? "",
		references: ({ id, provider }) => (id && provider === "local" ? [{ kind: "media", id }] : []),
	};
}
