import { ownValue } from "@emdash-cms/contracts";
import { mimes } from "mrmime";

import { EmDashError } from "../errors.js";
import type { ByteRange } from "../storage/storage.js";
import { type Library, lookUpMedia, type MediaUrls } from "./library.js";

const INLINE =
	/^(?:image\/(?:png|jpeg|gif|webp|avif|bmp|x-icon)|video\/(?:mp4|webm|ogg|quicktime)|audio\/(?:mpeg|mp4|x-m4a|aac|wav|ogg|webm|flac))$/;
/** What is served of objects that have no row, such as the uploads of an earlier site. */
const SERVED_UNLISTED = /^(?:image|video|audio)\/|^application\/pdf$/;
/** Even opened on its own, a file runs no script and has no origin. */
const INERT =
	"sandbox; default-src 'none'; img-src 'self' data:; media-src 'self'; style-src 'unsafe-inline'";

export const FOR_A_YEAR = "public, max-age=31536000, immutable";
const AFTER_ASKING = "public, no-cache";

/** A stored object that the public may have. */
export interface PublicFile {
	key: string;
	type: string;
	filename: string;
	/** How it was named: by its key, by its item's id, or by the key of a file that it replaced. */
	askedBy: "key" | "id" | "oldKey";
}

export async function findPublicFile(
	{ store }: Library,
	name: string,
): Promise<PublicFile | undefined> {
	const row = (await lookUpMedia(store, [name]))(name);
	const key = row?.storage_key ?? name;
	if (/^backups\//i.test(key)) return undefined;
	if (row) {
		const askedBy = name === row.id ? "id" : "oldKey";
		const file = { key, type: row.mime_type, filename: row.filename };
		return row.status === "ready"
			? { ...file, askedBy: name === key ? "key" : askedBy }
			: undefined;
	}
	const type = ownValue(mimes, key.slice(key.lastIndexOf(".") + 1).toLowerCase()) ?? "";
	const filename = key.slice(key.lastIndexOf("/") + 1);
	return SERVED_UNLISTED.test(type) ? { key, type, filename, askedBy: "key" } : undefined;
}

function disposition({ type, filename }: PublicFile): string {
	if (INLINE.test(type)) return "inline";
	const plain = filename.replaceAll(/[^ -~]|["\\%]/g, "_");
	const encoded = encodeURIComponent(filename.toWellFormed()).replaceAll(
		/['()*]/g,
		(character) => `%${character.codePointAt(0)?.toString(16)}`,
	);
	return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

export function matchesEtag(request: Request, etag: string): boolean {
	const tags = request.headers.get("If-None-Match")?.split(",") ?? [];
	return tags.some((tag) => ["*", etag].includes(tag.trim().replace(/^W\//, "")));
}

/** HTTP lets a server answer several ranges, or a malformed one, with the whole file. */
function parseRange(header: string | null, size: number): ByteRange | "unsatisfiable" | undefined {
	const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header?.trim() ?? "") ?? [];
	if (!from && !to) return undefined;
	if (from && to && Number(to) < Number(from)) return undefined;
	const start = from ? Number(from) : Math.max(0, size - Number(to));
	const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
	return start > end ? "unsatisfiable" : { start, end };
}

export function redirectTo(location: string): Response {
	const headers = { Location: location, "Cache-Control": AFTER_ASKING };
	return new Response(null, { status: 302, headers });
}

/** Answers a GET or a HEAD for a storage key or an item's id. */
export async function serveFile(
	library: Library & { urls: MediaUrls },
	request: Request,
	name: string,
): Promise<Response> {
	const notFound = (): never => {
		throw new EmDashError("There is no such file.", "NOT_FOUND");
	};
	const file = (await findPublicFile(library, name)) ?? notFound();
	if (file.askedBy === "oldKey") return redirectTo(library.urls.mediaUrl(file.key));
	const { size, modifiedAt } = (await library.storage.stat(file.key)) ?? notFound();

	const etag = `"${encodeURIComponent(file.key)}-${size}"`;
	const headers = new Headers({
		// A key always means the same bytes. An id means others once the file is replaced.
		"Cache-Control": file.askedBy === "key" ? FOR_A_YEAR : AFTER_ASKING,
		ETag: etag,
		"Content-Security-Policy": INERT,
	});
	// A replacement within the same second would have the same date.
	const date = file.askedBy === "key" ? modifiedAt.toUTCString() : undefined;
	if (date) headers.set("Last-Modified", date);
	const isFresh = request.headers.has("If-None-Match")
		? matchesEtag(request, etag)
		: Date.parse(request.headers.get("If-Modified-Since") ?? "") >= Date.parse(date ?? "");
	if (isFresh) return new Response(null, { status: 304, headers });

	const isSameFile = [etag, date].includes(request.headers.get("If-Range") ?? etag);
	const range = isSameFile ? parseRange(request.headers.get("Range"), size) : undefined;
	if (range === "unsatisfiable") {
		return new Response(null, { status: 416, headers: { "Content-Range": `bytes */${size}` } });
	}
	headers.set("Accept-Ranges", "bytes");
	headers.set("Content-Type", file.type);
	headers.set("Content-Disposition", disposition(file));
	headers.set("Content-Length", String(range ? range.end + 1 - range.start : size));
	if (range) headers.set("Content-Range", `bytes ${range.start}-${range.end}/${size}`);
	const body =
		request.method === "HEAD" ? null : ((await library.storage.get(file.key, range)) ?? notFound());
	return new Response(body, { status: range ? 206 : 200, headers });
}
