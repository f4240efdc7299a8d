import { MEDIA_FILE_PATH } from "../paths.js";

const LIBRARY_FILE = new RegExp(`^/(?:.*/)?${MEDIA_FILE_PATH.slice(1)}/([^?#%]+)$`);
const STARTS_WITH_ID = /^([0-9A-Z]{26})(?:-[0-9A-Z]+)?(?:\.[a-z0-9]+)?$/;

/** The storage key in the path of one of this site's own files. */
export function storageKeyOf(address: string): string | undefined {
	return LIBRARY_FILE.exec(address)?.[1];
}

/**
 * What to look a file up by. The library's keys start with their item's id, so an address still
 * leads to its item after the file has been replaced. Any other key stands for itself.
 */
export function mediaIdOf(storageKey: string): string {
	return STARTS_WITH_ID.exec(storageKey)?.[1] ?? storageKey;
}
