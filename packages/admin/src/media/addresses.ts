import { MEDIA_FILE_PATH, type MediaItem } from "@emdash-cms/contracts";

/** A page keeps showing the image that it once loaded from an address, whatever the headers say. */
const replacements = new Map<string, string>();

export function noteReplacement({ id, storageKey }: MediaItem): void {
	replacements.set(id, storageKey);
}

/** Where a library file is, also after it has been replaced. */
export function addressById(base: string, id: string, version = replacements.get(id)): string {
	const query = version ? `?v=${encodeURIComponent(version)}` : "";
	return `${base}${MEDIA_FILE_PATH}/${encodeURIComponent(id)}${query}`;
}

/**
 * Where to try for an image that is shown no wider than `width`, best first. Astro's image endpoint
 * makes small copies of stored files, but a site may have moved it or have no image service.
 */
export function previewAddresses(base: string, address: string, width: number): string[] {
	if (!address.startsWith(`${base}${MEDIA_FILE_PATH}/`)) return [address];
	const [href = "", version] = address.split("?");
	const query = new URLSearchParams(version);
	query.set("href", href);
	query.set("w", String(width));
	query.set("f", "webp");
	return [`${base}/_image?${query.toString()}`, address];
}
