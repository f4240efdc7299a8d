import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

import { isRecord } from "@emdash-cms/contracts";

import { readJsonFile } from "../files/json-file.js";

function declaredSeed(root: string): string | undefined {
	const path = join(root, "package.json");
	const manifest = existsSync(path) ? readJsonFile(path) : undefined;
	const seed = isRecord(manifest) && isRecord(manifest.emdash) ? manifest.emdash.seed : undefined;
	return typeof seed === "string" ? resolve(root, seed) : undefined;
}

/** A project's seed files, best first. One that package.json names is listed even if it is missing. */
export function findSeedFiles(root: string): string[] {
	const existing = (path: string): string[] => [join(root, path)].filter(existsSync);
	const declared = declaredSeed(root);
	return [
		...new Set([
			...existing(".emdash/seed.json"),
			...(declared ? [declared] : []),
			...existing("seed/seed.json"),
		]),
	];
}

/** Where the files that these seeds name are looked for, in order. */
export function seedMediaFolders(root: string, seedFiles: readonly string[]): string[] {
	const beside = seedFiles.flatMap((path) => [join(dirname(path), "media"), dirname(path)]);
	return [...new Set([join(root, ".emdash/media"), ...beside])];
}
