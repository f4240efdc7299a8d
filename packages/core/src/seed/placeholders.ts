import { formatIssue, isRecord, type MediaValue, type Path } from "@emdash-cms/contracts";

import type { SeedRun } from "./run.js";

const REFERENCE = "$ref:";
const MAX_DEPTH = 200;

function textOrNothing(value: unknown): string | undefined {
	return typeof value === "string" ? value : undefined;
}

function resolveMedia(run: SeedRun, media: Record<string, unknown>, path: Path): MediaValue | null {
	const src = textOrNothing(media.url);
	if (run.skipMediaDownload && src) {
		const { alt, filename } = media;
		return {
			id: "",
			provider: "external",
			src,
			alt: textOrNothing(alt),
			filename: textOrNothing(filename),
		};
	}
	run.result.media.skipped++;
	run.result.warnings.push(
		formatIssue({ path, message: "There is no store for $media, so it is empty." }),
	);
	return null;
}

/** Replaces `"$ref:<id>"` and `{"$media": …}`, at any depth. An unknown reference stays as it is. */
export function resolvePlaceholders(
	run: SeedRun,
	ids: ReadonlyMap<string, string>,
	value: unknown,
	path: Path,
): unknown {
	if (typeof value === "string" && value.startsWith(REFERENCE)) {
		return ids.get(value.slice(REFERENCE.length)) ?? value;
	}
	// The field's own check refuses what is nested this deep.
	if (path.length > MAX_DEPTH) return value;
	const inner = (item: unknown, step: PropertyKey): unknown =>
		resolvePlaceholders(run, ids, item, [...path, step]);
	if (Array.isArray(value)) return value.map(inner);
	if (!isRecord(value) || value instanceof Date) return value;
	if (isRecord(value.$media)) return resolveMedia(run, value.$media, path);
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]));
}
