import { EmDashValidationError } from "../../errors.js";

/** What a bundle holds, by paths such as `screenshots/one.png`. */
export type BundleFiles = ReadonlyMap<string, Uint8Array>;

export const MANIFEST_FILE = "manifest.json";
export const CODE_FILE = "backend.js";
export const README_FILE = "README.md";
export const ICON_FILE = "icon.png";

const KIB = 1024;
const MAX_FILES = 20;
export const MAX_FILE_BYTES = 128 * KIB;
const MAX_TOTAL_BYTES = 256 * KIB;
/** Of the archive, packed or not. It leaves room for tar's headers, and for what macOS adds. */
export const MAX_ARCHIVE_BYTES = 1024 * KIB;

export const TOO_LARGE = `It has over ${inKib(MAX_ARCHIVE_BYTES)}, far more than a bundle may.`;

export function inKib(bytes: number): string {
	return `${Math.ceil(bytes / KIB)} KiB`;
}

export function screenshotsIn(files: BundleFiles): string[] {
	return [...files.keys()].filter((path) => path.startsWith("screenshots/")).toSorted();
}

/** The ways in which the files are too many or too large. */
export function excessesOf(files: BundleFiles): string[] {
	const total = [...files.values()].reduce((sum, { length }) => sum + length, 0);
	const excesses = [...files]
		.filter(([, { length }]) => length > MAX_FILE_BYTES)
		.map(
			([path, { length }]) =>
				`${path} has ${inKib(length)}. A file may have ${inKib(MAX_FILE_BYTES)}.`,
		);
	if (total > MAX_TOTAL_BYTES) {
		excesses.push(`The files have ${inKib(total)}. A bundle may have ${inKib(MAX_TOTAL_BYTES)}.`);
	}
	if (files.size > MAX_FILES) {
		excesses.push(`There are ${files.size} files. A bundle may have ${MAX_FILES}.`);
	}
	return excesses;
}

/** A scoped id is spelt as npm spells a tarball: `@acme/seo` gives `acme-seo-1.0.0.tar.gz`. */
export function bundleFileName({ id, version }: { id: string; version: string }): string {
	return `${id.replace("@", "").replace("/", "-")}-${version}.tar.gz`;
}

export function invalidBundle(problems: string | readonly string[]): EmDashValidationError {
	const lines = ["The bundle is not valid.", problems].flat();
	return new EmDashValidationError(lines.map((message) => ({ path: [], message })));
}
