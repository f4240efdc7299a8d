import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { IN_MEMORY } from "../../database/dialects/sqlite.js";
import { EmDashValidationError } from "../../errors.js";
import { readJsonFile } from "../../files/json-file.js";
import { applySeed } from "../../seed/apply.js";
import { seedMediaFolders } from "../../seed/discover.js";
import { CONFLICT_MODES, type Seed, type Tally } from "../../seed/format.js";
import type { SeedApplyResult } from "../../seed/run.js";
import { readSeed } from "../../seed/validate.js";
import { command, jsonFlag, print } from "../define.js";
import { databaseFlags, withDatabase, workingFolder } from "../local-database.js";
import { storageOf } from "../local-storage.js";
import { seedArgument, seedPath } from "../seed-file.js";

function describe({ created, updated, skipped }: Tally): string {
	return `${created} created, ${updated} updated, ${skipped} already there`;
}

function report(result: SeedApplyResult): string {
	const { collections, fields, content, media, settings, taxonomies, menus, widgetAreas } = result;
	return [
		`Collections: ${describe(collections)}`,
		`Fields:      ${describe(fields)}`,
		`Entries:     ${describe(content)}`,
		`Taxonomies:  ${taxonomies.created} created, with ${taxonomies.terms} terms`,
		`Bylines:     ${describe(result.bylines)}`,
		`Menus:       ${menus.created} created, with ${menus.items} items`,
		`Widgets:     ${widgetAreas.created} areas created, with ${widgetAreas.widgets} widgets`,
		`Sections:    ${describe(result.sections)}`,
		`Redirects:   ${describe(result.redirects)}`,
		`Media:       ${media.created} created, ${media.skipped} skipped`,
		`Settings:    ${settings.applied} applied`,
	].join("\n");
}

/** Entries can be tried out without the real database only if the seed declares their collections. */
function standsAlone({ collections, content }: Seed): boolean {
	return Object.keys(content).every((slug) =>
		collections.some((declared) => declared.slug === slug),
	);
}

export const seedCommand = command(
	{
		name: "seed",
		description: "Apply a seed file: all of it or, if anything is wrong, none of it",
	},
	{
		...seedArgument,
		validate: { type: "boolean", description: "Only check the file" },
		content: {
			type: "boolean",
			default: true,
			description: "Add the seed's entries, terms and bylines",
			negativeDescription: "Leave the seed's entries, terms and bylines out",
		},
		"on-conflict": {
			type: "enum",
			options: [...CONFLICT_MODES],
			default: "skip",
			description: "What to do with what exists already",
		},
		"uploads-dir": {
			type: "string",
			valueHint: "folder",
			description: "Where the seed's files go. Otherwise EMDASH_UPLOADS_DIR, otherwise ./uploads",
		},
		"media-base-url": {
			type: "string",
			valueHint: "URL",
			description: "Where those files are served, for the addresses that go into rich text",
		},
		...databaseFlags,
		...jsonFlag,
	},
	async (args) => {
		const folder = workingFolder(args);
		const path = seedPath(folder, args.file);
		const data = readJsonFile(path);
		// A check tries the files out too, in a folder that is thrown away.
		const scratch = args.validate ? mkdtempSync(join(tmpdir(), "emdash-seed-")) : undefined;
		const mediaFolders = seedMediaFolders(folder, [path]);
		try {
			// Before the database is opened, so that a bad file leaves no new one behind.
			const { seed, errors } = readSeed(data);
			if (!seed) throw new EmDashValidationError(errors);
			const includeContent = args.content && (!args.validate || standsAlone(seed));
			const result = await withDatabase(
				args.validate ? { database: IN_MEMORY } : args,
				async (store) =>
					applySeed(store.db, data, {
						includeContent,
						storage: await storageOf(store, {
							...args,
							"uploads-dir": scratch ?? args["uploads-dir"],
						}),
						mediaFolders,
						// A check must give the same answer offline.
						skipMediaDownload: args.validate,
						onConflict: args["on-conflict"],
					}),
			);
			const { warnings } = result;
			for (const warning of warnings) console.error(`Warning: ${warning}`);
			if (args.validate) print(args, { valid: true, errors: [], warnings }, `${path} is valid.`);
			else print(args, result, report(result));
		} catch (error) {
			if (!(error instanceof EmDashValidationError)) throw error;
			throw new EmDashValidationError(
				`${path} was refused, and none of it was applied.\n${error.message}`,
			);
		} finally {
			if (scratch) rmSync(scratch, { recursive: true });
		}
	},
);
