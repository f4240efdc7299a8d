import type { Batch } from "../database/batch.js";
import { planOption, readOptions } from "../database/repositories/options.js";
import type { Store } from "../database/store.js";
import { LocalStorage } from "./local.js";
import type { Storage } from "./storage.js";

const PREFIX = "uploads:";
const LEGACY_DIRECTORY = ".emdash/uploads";

/** `./uploads`, unless the project already has the folder that earlier sites used. */
export function defaultUploadsDirectory(root: string): string {
	const paths = process.getBuiltinModule("node:path");
	const legacy = paths.resolve(root, LEGACY_DIRECTORY);
	return process.getBuiltinModule("node:fs").existsSync(legacy)
		? legacy
		: paths.resolve(root, "uploads");
}

/**
 * The CLI cannot read the site's config, and may run in any folder. So a seed notes in the database
 * where it has put files, and the site looks there too.
 */
export function planUploadsDirectory(batch: Batch, storage: Storage): void {
	if (storage instanceof LocalStorage) planOption(batch, PREFIX + storage.directory, true);
}

export async function readUploadsDirectories(store: Store): Promise<string[]> {
	return Object.keys(await readOptions(store, PREFIX));
}
