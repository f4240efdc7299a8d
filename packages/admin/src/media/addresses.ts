import { MEDIA_FILE_PATH, type MediaItem } from "@emdash-cms/contracts";

/** A page keeps showing the image that it once loaded from an address, whatever the headers say. */
const replacements = new Map<string, string>();

export function noteReplacement({ id, contentHash, storageKey }: MediaItem): void {
	replacements.set(id, contentHash ?? storageKey);
}

/** Where a library file is, also after it has been replaced. */
export function addressById(base: string, id: string, version = replacements.get(id)): string {
	const query = version ? `?v=${encodeURIComponent(version)}` : "";
	return `${base}${MEDIA_FILE_PATH}/${encodeURIComponent(id)}${query}`;
}

export function addressOfItem(base: string, { id, contentHash, storageKey }: MediaItem): string {
	return addressById(base, id, contentHash ?? storageKey);
}
