import {
	formatIssue,
	isRecord,
	type MarketplaceRelease,
	marketplaceRelease,
	readInput,
} from "@emdash-cms/contracts";
import compare from "semver/functions/compare.js";
import parse from "semver/functions/parse.js";

import { parseJsonBytes } from "../../files/saved-text.js";

export const INDEX_FILE = "index.json";
export const INDEX_FORMAT = 1;
export const MAX_INDEX_MIB = 16;
export const MAX_INDEX_BYTES = MAX_INDEX_MIB * 1024 * 1024;

export interface Index {
	/** The file as it is, with whatever a later EmDash or its host has added. */
	written: Record<string, unknown> & { releases: unknown[] };
	/** The newest first. */
	releases: MarketplaceRelease[];
	/** An entry that needs a later EmDash, or is broken, costs only itself. */
	unreadable: string[];
}

export function isVersion(version: string): boolean {
	return parse(version) !== null;
}

const release = marketplaceRelease.refine(({ version }) => isVersion(version), {
	path: ["version"],
	message: 'Must be a version like "1.0.0".',
});

export function readIndex(bytes: Uint8Array): Index {
	const file = parseJsonBytes(bytes);
	const { format, releases: entries } = isRecord(file) ? file : {};
	if (typeof format === "number" && format > INDEX_FORMAT) {
		throw new Error(`It has format ${format}, which needs a later EmDash.`);
	}
	if (!isRecord(file) || format !== INDEX_FORMAT || !Array.isArray(entries)) {
		throw new Error(`An index of plugins has "format": ${INDEX_FORMAT} and a list of "releases".`);
	}
	const index: Index = { written: { ...file, releases: entries }, releases: [], unreadable: [] };
	for (const [place, entry] of entries.entries()) {
		const { value, issues: [issue] = [] } = readInput(release, entry);
		if (value) index.releases.push(value);
		if (!issue) continue;
		index.unreadable.push(formatIssue({ ...issue, path: ["releases", place, ...issue.path] }));
	}
	index.releases.sort((one, other) => compare(other.version, one.version));
	return index;
}

/** Of each plugin. A pre-release counts only while there is nothing else. */
export function latestReleases({ releases }: Index): MarketplaceRelease[] {
	return [...Map.groupBy(releases, ({ id }) => id).values()].flatMap(
		(all) => all.find(({ version }) => parse(version)?.prerelease.length === 0) ?? all.slice(0, 1),
	);
}

export function isNewer(version: string, than: string): boolean {
	return compare(version, than) > 0;
}
