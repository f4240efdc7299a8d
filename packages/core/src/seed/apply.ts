import { DEFAULT_LOCALE, type Issue, localeInput } from "@emdash-cms/contracts";
import type { Kysely } from "kysely";
import * as z from "zod";

import { Store } from "../database/store.js";
import type { Database } from "../database/types.js";
import { EmDashValidationError, parseInput } from "../errors.js";
import { loadModels } from "../schema/model.js";
import { planSiteSettings } from "../settings/site-settings.js";
import { planCollections } from "./collections.js";
import { planEntries } from "./entries.js";
import { CONFLICT_MODES, emptyTally } from "./format.js";
import type { SeedApplyResult, SeedRun } from "./run.js";
import { readSeed } from "./validate.js";

const applyOptions = z.object({
	/** Whether to add the sample entries too. */
	includeContent: z.boolean().default(false),
	onConflict: z.enum(CONFLICT_MODES).default("skip"),
	/** Keeps each `$media` as a link to its URL. */
	skipMediaDownload: z.boolean().default(false),
	/** Leaves the site's settings as they are. */
	keepSettings: z.boolean().default(false),
	/** The site's default locale, which wins over the seed's. */
	defaultLocale: localeInput.optional(),
});

export type SeedApplyOptions = z.input<typeof applyOptions>;

function refuse(issues: readonly Issue[]): never {
	throw new EmDashValidationError(issues, "INVALID_SEED");
}

/** Applies a seed in one atomic batch. If anything in it is wrong, this throws and changes nothing. */
export async function applySeed(
	db: Kysely<Database>,
	data: unknown,
	options: SeedApplyOptions = {},
): Promise<SeedApplyResult> {
	const store = Store.of(db);
	const { includeContent, defaultLocale, keepSettings, ...modes } = parseInput(
		applyOptions,
		options,
	);
	const { seed, errors, warnings } = readSeed(data);
	if (!seed) refuse(errors);

	return store.write(async (batch) => {
		const stored = new Map((await loadModels(store)).map((model) => [model.slug, model]));
		const run: SeedRun = {
			...modes,
			store,
			batch,
			defaultLocale: defaultLocale ?? seed.defaultLocale ?? DEFAULT_LOCALE,
			stored,
			models: new Map(stored),
			issues: [],
			result: {
				collections: emptyTally(),
				fields: emptyTally(),
				content: emptyTally(),
				settings: { applied: planSiteSettings(batch, keepSettings ? {} : (seed.settings ?? {})) },
				media: { created: 0, skipped: 0 },
				warnings: [...warnings],
			},
		};
		await planCollections(run, seed.collections);
		if (includeContent && run.issues.length === 0) await planEntries(run, seed.content);
		return run.issues.length > 0 ? refuse(run.issues) : run.result;
	});
}
