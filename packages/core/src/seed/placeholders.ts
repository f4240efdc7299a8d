import {
	formatIssue,
	isRecord,
	isStorableText,
	type MediaValue,
	type Path,
} from "@emdash-cms/contracts";

import type { MediaPlaceholder, SeedRun } from "./run.js";

const REFERENCE = "$ref:";
const MAX_DEPTH = 200;

async function resolveMedia(
	run: SeedRun,
	given: Record<string, unknown>,
	path: Path,
): Promise<MediaValue | null> {
	const media: MediaPlaceholder = Object.fromEntries(
		Object.entries(given).filter(([, text]) => typeof text === "string" && isStorableText(text)),
	);
	const { file, url, alt, filename } = media;
	if (file && run.files) return run.files.add(run, file, media, path);
	if (url && run.skipMediaDownload)
		return { id: "", provider: "external", src: url, alt, filename };
	let message = "There is no store for $media, so it is empty.";
	if (run.files) {
		message = url
			? 'This version of EmDash does not download $media, so it is empty. Put the file beside the seed, and name it as "file".'
			: '$media names no "file", so it is empty.';
	}
	run.result.media.skipped++;
	run.result.warnings.push(formatIssue({ path, message }));
	return null;
}

/** An image in rich text holds its file in another shape than a field does. */
function imageBlock(block: Record<string, unknown>, media: MediaValue): Record<string, unknown> {
	const { id, url, src, alt, width, height } = media;
	const known = Object.entries({ alt, width, height }).filter(([, value]) => value !== undefined);
	return { ...Object.fromEntries(known), ...block, asset: { _ref: id, url: url ?? src } };
}

/** Replaces `"$ref:<id>"` and `{"$media": …}`, at any depth. An unknown reference stays as it is. */
export async function resolvePlaceholders(
	run: SeedRun,
	ids: ReadonlyMap<string, string>,
	value: unknown,
	path: Path,
): Promise<unknown> {
	if (typeof value === "string" && value.startsWith(REFERENCE)) {
		return ids.get(value.slice(REFERENCE.length)) ?? value;
	}
	// The field's own check refuses what is nested this deep.
	if (path.length > MAX_DEPTH) return value;
	const inner = (item: unknown, step: PropertyKey): Promise<unknown> =>
		resolvePlaceholders(run, ids, item, [...path, step]);
	if (Array.isArray(value)) {
		const items: unknown[] = [];
		for (const [index, item] of value.entries()) items.push(await inner(item, index));
		return items;
	}
	if (!isRecord(value) || value instanceof Date) return value;
	if (isRecord(value.$media)) return resolveMedia(run, value.$media, path);
	const entries: [string, unknown][] = [];
	for (const [key, item] of Object.entries(value)) entries.push([key, await inner(item, key)]);
	const resolved = Object.fromEntries(entries);
	const hadFile = value._type === "image" && isRecord(value.asset) && isRecord(value.asset.$media);
	return hadFile && resolved.asset ? imageBlock(resolved, resolved.asset as MediaValue) : resolved;
}
