import * as z from "zod";

import { localeInput } from "../locale.js";
import { collectionWithFields } from "../model/collection.js";
import { entrySummary } from "../model/content-item.js";
import { pluginInManifest } from "../model/plugin.js";
import { taxonomyDef } from "../model/taxonomy.js";
import { textInput } from "../storable.js";
import { noInput, operation } from "./operation.js";

const manifestField = z.object({
	kind: z.string(),
	label: z.string(),
	required: z.boolean(),
	widget: z.string().optional(),
	options: z.unknown().optional(),
});

const manifestCollection = z.object({
	label: z.string(),
	labelSingular: z.string(),
	supports: z.array(z.string()),
	hasSeo: z.boolean(),
	urlPattern: z.string().optional(),
	fields: z.record(z.string(), manifestField),
	definition: collectionWithFields.describe(
		"All that a form needs, for roles without schema:read.",
	),
});

export const overviewOperations = {
	manifestGet: operation("GET manifest", {
		summary: "Read what the admin needs to know about the site",
		input: noInput,
		output: z.object({
			version: z.string(),
			hash: z.string().describe("Changes when the content model does."),
			site: z.object({ title: z.string().optional(), timezone: z.string().optional() }),
			collections: z.record(z.string(), manifestCollection),
			plugins: z.record(z.string(), pluginInManifest),
			taxonomies: z.array(taxonomyDef),
			signsUploads: z.boolean().describe("Whether a file can go straight to the store."),
			authMode: z.string(),
			signupEnabled: z.boolean(),
			i18n: z
				.object({
					defaultLocale: z.string(),
					locales: z.array(z.string()),
					prefixDefaultLocale: z.boolean(),
				})
				.optional(),
		}),
		access: "signedIn",
		scope: "admin",
	}),
	linkTargetsFind: operation("GET link-targets", {
		summary: "Find a few entries to link to, in every collection that has pages",
		input: z.object({
			q: textInput.optional().describe("Text to find in the title or the slug."),
			locale: localeInput.optional().describe("Entries in it come first."),
		}),
		output: z.object({ items: z.array(entrySummary.extend({ url: z.string() })) }),
		access: "content:read_drafts",
		scope: "admin",
	}),
	entriesFind: operation("GET entries", {
		summary: "Find a few entries of any collection by name. Without a text, those changed last",
		input: z.object({ q: textInput.optional().describe("Text to find in the title or the slug.") }),
		output: z.object({ items: z.array(entrySummary) }),
		access: "content:read",
		scope: "admin",
	}),
	dashboardGet: operation("GET dashboard", {
		summary: "Count each collection's entries, and list drafts, schedules and recent changes",
		input: noInput,
		output: z.object({
			collections: z.array(
				z.object({
					slug: z.string(),
					label: z.string(),
					total: z.int(),
					published: z.int(),
					draft: z.int(),
				}),
			),
			recentItems: z.array(entrySummary),
			drafts: z.array(entrySummary.extend({ isOwn: z.boolean() })).describe("The caller's first."),
			scheduled: z.array(entrySummary).describe("The soonest first."),
			failedSchedules: z.array(entrySummary),
		}),
		access: "content:read_drafts",
		scope: "admin",
	}),
};
