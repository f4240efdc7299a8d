import {
	isHttpUrl,
	isRecord,
	type MarketplaceRelease,
	marketplacePath,
} from "@emdash-cms/contracts";

import type { Bundle } from "../bundle/bundle.js";
import type { Problem } from "../bundle/check.js";
import { ICON_FILE, README_FILE, screenshotsIn } from "../bundle/files.js";
import { accessOf } from "../access-of.js";

/** Some servers take a name that ends in `.gz` for an encoding, and would change the bytes. */
const ARCHIVE_FILE = "bundle.tgz";

function textIn(value: unknown): string | undefined {
	const text = isRecord(value) ? value.name : value;
	return typeof text === "string" && text !== "" ? text : undefined;
}

function textsIn(value: unknown): string[] {
	return [value].flat().flatMap((each) => textIn(each) ?? []);
}

/** A bundle's entry in the index, and the files that the entry names. */
export function describeRelease(
	{ files, manifest, written }: Bundle,
	archive: { bytes: Uint8Array; checksum: string },
	findings: readonly Problem[],
): { release: MarketplaceRelease; files: Map<string, Uint8Array> } {
	const { id, version, name, description } = manifest;
	// By its checksum, so that no file ever changes and a host may cache it for good.
	const folder = `plugins/${id}/${version}-${archive.checksum.slice(0, 12)}`;
	const bundle = `${folder}/${ARCHIVE_FILE}`;
	const published = new Map([[bundle, archive.bytes]]);
	const publish = (path: string): string | undefined => {
		const [bytes, place] = [files.get(path), `${folder}/${path}`];
		if (!bytes || !marketplacePath.safeParse(place).success) return undefined;
		published.set(place, bytes);
		return place;
	};
	const release = {
		id,
		version,
		name: name.trim() || id,
		description,
		author: textsIn(written.authors ?? written.author).join(", ") || undefined,
		license: textIn(written.license),
		repo: textsIn(written.repo).find(isHttpUrl),
		keywords: textsIn(written.keywords),
		publishedAt: new Date().toISOString(),
		bundle,
		checksum: archive.checksum,
		readme: publish(README_FILE),
		icon: publish(ICON_FILE),
		// Anything else, such as a page, would be served from the marketplace's origin.
		screenshots: screenshotsIn(files)
			.filter((path) => /\.(?:png|jpe?g|webp|gif)$/i.test(path))
			.flatMap((path) => publish(path) ?? []),
		...accessOf(manifest),
		findings: findings.map(({ rule, message }) => ({ rule, message })),
	};
	return { release, files: published };
}
