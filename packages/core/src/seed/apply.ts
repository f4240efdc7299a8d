import {
	DEFAULT_LOCALE,
	isRecord,
	type Issue,
	localeInput,
	nestIssues,
} from "@emdash-cms/contracts";
import type { Kysely } from "kysely";
import * as z from "zod";

import type { Batch } from "../database/batch.js";
import { Store } from "../database/store.js";
import type { Database } from "../database/types.js";
import { EmDashValidationError, parseInput } from "../errors.js";
import { planDeletedNames } from "../media/deleted.js";
import { planRedirects } from "../redirects/plan-many.js";
import { loadModels } from "../schema/model.js";
import { planUploadsDirectory } from "../storage/directories.js";
import type { Storage } from "../storage/storage.js";
import { planBylines } from "./bylines.js";
import { planCollections } from "./collections.js";
import { planEntries } from "./entries.js";
import { CONFLICT_MODES, type Seed } from "./format.js";
import { planLibrary } from "./library.js";
import { planMenus } from "./menus.js";
import { planSections, planWidgetAreas } from "./reusable-content.js";
import { emptyResult, type SeedApplyResult, type SeedRun } from "./run.js";
import { planSettings } from "./settings.js";
import { planTaxonomies } from "./taxonomies.js";
import { readSeed } from "./validate.js";

const applyOptions = z.object({
	/** Whether to add the samples too: entries, terms and bylines. */
	includeContent: z.boolean().default(false),
	onConflict: z.enum(CONFLICT_MODES).default("skip"),
	/** Where the files of `$media` go. Without it they are left out. */
	storage: z
		.custom<Storage>(
			(value) => isRecord(value) && typeof value.put === "function",
			'Must be a store, like new LocalStorage() from "emdash/media".',
		)
		.optional(),
	/** Where those files are looked for. */
	mediaFolders: z.array(z.string()).default([".emdash/media"]),
	/** Private hosts that a `$media` URL may name. */
	allowedFetchHosts: z.array(z.string()).default([]),
	/** The largest download, in bytes. */
	maxUploadSize: z.int().positive().optional(),
	/** Keeps each `$media` as a link to its URL. */
	skipMediaDownload: z.boolean().default(false),
	/** Leaves the site's settings as they are, and the menus and widget areas that it has. */
	keepSettings: z.boolean().default(false),
	/** The site's default locale, which wins over the seed's. */
	defaultLocale: localeInput.optional(),
});

export type SeedApplyOptions = z.input<typeof applyOptions>;

function refuse(issues: readonly Issue[]): never {
	throw new EmDashValidationError(issues, "INVALID_SEED");
}

async function planSeedRedirects(run: SeedRun, rules: Seed["redirects"]): Promise<void> {
	const { tally, issues } = await planRedirects(run.batch, rules, run.onConflict);
	run.result.redirects = tally;
	run.issues.push(...nestIssues(["redirects"], issues));
}

/** Applies a seed in one atomic batch. If anything in it is wrong, this throws and changes nothing. */
export async function applySeed(
	db: Kysely<Database>,
	data: unknown,
	options: SeedApplyOptions = {},
): Promise<SeedApplyResult> {
	return applySeedWith(Store.of(db), data, options);
}

/** The same, with more that is planned into the seed's batch, after the seed itself. */
export async function applySeedWith(
	store: Store,
	data: unknown,
	options: SeedApplyOptions,
	planMore?: (batch: Batch) => Promise<void>,
): Promise<SeedApplyResult> {
	const given = parseInput(applyOptions, options);
	const { includeContent, defaultLocale, keepSettings, storage } = given;
	const { seed, errors, warnings } = readSeed(data);
	if (!seed) refuse(errors);

	// Without the samples, their files must not be fetched.
	const applying = includeContent ? seed : { ...seed, content: {}, bylines: [] };
	const files =
		storage && new (await import("./media.js")).SeedFiles({ store, storage }, applying, given);

	const applied = store.write(async (batch) => {
		const stored = new Map((await loadModels(store)).map((model) => [model.slug, model]));
		const run: SeedRun = {
			onConflict: given.onConflict,
			skipMediaDownload: given.skipMediaDownload,
			store,
			batch,
			files,
			defaultLocale: defaultLocale ?? seed.defaultLocale ?? DEFAULT_LOCALE,
			stored,
			models: new Map(stored),
			terms: new Map(),
			bylineGroups: new Map(),
			entryIds: new Map(),
			mediaIds: new Map(),
			issues: [],
			result: emptyResult(warnings),
		};
		const steps = [
			() => planCollections(run, seed.collections),
			() => planLibrary(run, seed.media),
			async () => planDeletedNames(batch, seed.deletedMedia),
			() => planSettings(run, keepSettings ? {} : (seed.settings ?? {})),
			() => planTaxonomies(run, seed.taxonomies, includeContent),
			() => planBylines(run, applying.bylines),
			() => planEntries(run, applying.content),
			() => planMenus(run, seed, keepSettings),
			() => planSeedRedirects(run, seed.redirects),
			() => planWidgetAreas(run, seed.widgetAreas, keepSettings),
			() => planSections(run, seed.sections, includeContent),
		];
		for (const step of steps) {
			await step();
			if (run.issues.length > 0) refuse(run.issues);
		}
		if (storage && run.result.media.created + seed.media.length > 0) {
			planUploadsDirectory(batch, storage);
		}
		await planMore?.(batch);
		return run.result;
	});
	return applied.finally(() => files?.release());
}
