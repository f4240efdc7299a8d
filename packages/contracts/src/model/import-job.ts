import * as z from "zod";

import { localeInput } from "../locale.js";
import { textInput } from "../storable.js";

/** What a record of the old site is to EmDash. An `internal` one is WordPress's own bookkeeping. */
export const RECORD_KINDS = [
	"author",
	"term",
	"entry",
	"comment",
	"section",
	"menuItem",
	"attachment",
	"internal",
] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

/** An `adjusted` record is imported with a change. A `failed` one is a draft with `_importError`. */
export const IMPORT_OUTCOMES = ["imported", "adjusted", "failed", "skipped"] as const;
export type ImportOutcome = (typeof IMPORT_OUTCOMES)[number];

export const IMPORT_PHASES = [
	"model",
	"authors",
	"terms",
	"addresses",
	"sections",
	"entries",
	"comments",
	"menus",
	"settings",
	"media",
	"rewriting",
	"closing",
] as const;
export type ImportPhase = (typeof IMPORT_PHASES)[number];

/** `paused` waits for a person, and `stopped` for the cause in its `error` to be mended. */
export const IMPORT_STATUSES = [
	"reading",
	"ready",
	"running",
	"paused",
	"stopped",
	"done",
] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

const typeMapping = z.object({
	collection: textInput,
	enabled: z.boolean().default(true),
	publish: z
		.boolean()
		.optional()
		.describe("False makes every item a draft. By default, the analysis's `isPublic`."),
});

export const importConfig = z.object({
	postTypeMappings: z
		.record(textInput, typeMapping)
		.describe("By post type. A type that is left out is skipped."),
	unknownTypes: z
		.enum(["drafts", "published"])
		.optional()
		.describe("For types whose `visibility` is unknown. Drafts, except in `execute`."),
	skipExisting: z
		.boolean()
		.default(false)
		.describe("Skips an item whose slug an entry of this site has, instead of renaming it."),
	importSections: z.boolean().default(true),
	importMedia: z
		.boolean()
		.default(false)
		.describe("Copies the files too, and rewrites their URLs."),
	authorMappings: z
		.record(textInput, textInput.nullable())
		.default({})
		.describe("From a login to a user's id. Any other author becomes a guest byline."),
	siteSettings: z
		.enum(["fill", "replace", "keep"])
		.default("fill")
		.describe(
			"For the site's title and tagline. `fill` takes the old ones only where it has none.",
		),
	metaFields: z
		.record(textInput, textInput.nullable())
		.optional()
		.describe("From a meta key to the slug of its field, or to null to leave it out."),
	importHiddenMeta: z
		.boolean()
		.optional()
		.describe("False leaves out the keys that start with _, but for those in metaFields."),
	locale: localeInput.optional().describe("For items that name no language of their own."),
});
export type ImportConfig = z.output<typeof importConfig>;

const tally = z.record(z.enum(["total", ...IMPORT_OUTCOMES]), z.int());
export type ImportTally = z.output<typeof tally>;

export const importJob = z.object({
	id: z.string(),
	sourceId: z.string(),
	site: z.object({ title: z.string(), url: z.string() }),
	status: z.enum(IMPORT_STATUSES),
	phase: z.enum(IMPORT_PHASES).nullable(),
	progress: z.object({ current: z.int(), total: z.int() }).describe("Of the phase."),
	tallies: z.partialRecord(z.enum(RECORD_KINDS), tally),
	notes: z.array(z.string()).describe("What concerns the whole import, and no single record."),
	error: z.string().nullable(),
	createdAt: z.string(),
	updatedAt: z.string(),
});
export type ImportJob = z.output<typeof importJob>;

export const importReportLine = z.object({
	kind: z.enum(RECORD_KINDS),
	type: z.string().describe("The post type or the taxonomy."),
	sourceId: z.string(),
	title: z.string(),
	outcome: z.enum(IMPORT_OUTCOMES).nullable(),
	notes: z.array(z.string()),
	collection: z.string().nullable(),
	targetId: z.string().nullable().describe("The id of what it became."),
});
export type ImportReportLine = z.output<typeof importReportLine>;
