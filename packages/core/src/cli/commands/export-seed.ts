import { resolve } from "node:path";

import { exportSeed } from "../../seed/export/index.js";
import type { SeedFile } from "../../seed/format.js";
import { LocalStorage } from "../../storage/local.js";
import type { Storage } from "../../storage/storage.js";
import { command } from "../define.js";
import { databaseFlags, requireDatabase, withDatabase, workingFolder } from "../local-database.js";
import { storageOf } from "../local-storage.js";

/** Copies the seed's files out of the site's store. Returns a warning for each that is not there. */
async function copyFiles(seed: SeedFile, source: Storage, directory: string): Promise<string[]> {
	const target = new LocalStorage({ directory });
	const where = source instanceof LocalStorage ? source.directory : "the bucket";
	const warnings: string[] = [];
	for (const { storageKey } of seed.media ?? []) {
		const body = await source.get(storageKey);
		if (body) await target.put(storageKey, body);
		else
			warnings.push(`${storageKey} is not in ${where}. Name the right folder with --uploads-dir.`);
	}
	return warnings;
}

export const exportSeedCommand = command(
	{ name: "export-seed", description: "Print the site as a seed file" },
	{
		"with-content": {
			type: "string",
			valueHint: "all or a,b",
			description: "Add the entries of every collection, or of these",
		},
		pretty: {
			type: "boolean",
			default: true,
			description: "Indent the JSON",
			negativeDescription: "Print it on one line",
		},
		"media-dir": {
			type: "string",
			valueHint: "folder",
			description: 'Copy the files here. Seeding finds them in "media" beside the seed',
		},
		"uploads-dir": {
			type: "string",
			valueHint: "folder",
			description: "Where the site's files are. Otherwise EMDASH_UPLOADS_DIR, otherwise ./uploads",
		},
		...databaseFlags,
	},
	async (args) => {
		const folder = workingFolder(args);
		const { "with-content": asked, "media-dir": mediaDirectory } = args;
		requireDatabase(args);
		await withDatabase(args, async (store) => {
			const collections = asked?.split(",").map((slug) => slug.trim()) ?? [];
			const { seed, warnings } = await exportSeed(store, asked === "all" ? asked : collections);
			if (mediaDirectory) {
				const source = await storageOf(store, args);
				warnings.push(...(await copyFiles(seed, source, resolve(folder, mediaDirectory))));
			} else if (seed.media?.length) {
				warnings.push(
					`The seed names ${seed.media.length} files and holds none. Copy the uploads too, or pass --media-dir.`,
				);
			}
			for (const warning of warnings) console.error(`Warning: ${warning}`);
			console.log(JSON.stringify(seed, null, args.pretty ? "\t" : undefined));
		});
	},
	{ "with-content": "all" },
);
