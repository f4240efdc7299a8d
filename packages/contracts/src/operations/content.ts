import * as z from "zod";

import { instantInput } from "../instant.js";
import { localeInput } from "../locale.js";
import { contentItem, ENTRY_STATUSES, values } from "../model/content-item.js";
import { textInput } from "../storable.js";
import { operation, pageOf, paging } from "./operation.js";

const inCollection = z.object({ collection: textInput.describe("The collection's slug.") });

const target = inCollection.extend({
	id: textInput.describe("The entry's id or slug."),
	locale: localeInput.optional().describe("Which locale a slug is looked up in."),
});

const rev = z
	.string()
	.optional()
	.describe("From the last read or write. If the entry has changed since, the call is refused.");

const guardedTarget = target.extend({ _rev: rev });
const itemWithRev = z.object({ item: contentItem, _rev: z.string() });
const deleted = z.object({ deleted: z.literal(true), id: z.string() });

const saving = {
	slug: textInput.nullish().describe("An empty slug asks for a free one, made from the title."),
	status: z.literal("draft", 'Can only be "draft". To publish, POST to …/publish.').optional(),
	publishedAt: instantInput.nullish(),
	skipRevision: z
		.boolean()
		.optional()
		.describe("An autosave: checks only types, and replaces the last autosave in the history."),
};

export const contentOperations = {
	contentList: operation("GET content/:collection", {
		summary: "List a collection's entries",
		input: inCollection.extend({
			...paging,
			status: z.enum(ENTRY_STATUSES).optional(),
			locale: localeInput.optional(),
			q: textInput.optional().describe("Text to find in the title or the slug."),
			authorId: textInput.optional(),
			orderBy: z.string().default("createdAt").describe("A date, slug, status, locale or field."),
			order: z.enum(["asc", "desc"]).default("desc"),
			dateField: z.enum(["createdAt", "updatedAt", "publishedAt"]).default("createdAt"),
			dateFrom: z.string().optional(),
			dateTo: z.string().optional().describe("Inclusive. A day without a time counts whole."),
			fieldFilters: values
				.optional()
				.describe("By field slug: a value, null, {in: [...]} or {gt, gte, lt, lte}."),
		}),
		output: pageOf(contentItem).extend({ total: z.int() }),
		access: "content:read",
		scope: "content:read",
	}),
	contentListTrashed: operation("GET content/:collection/trash", {
		summary: "List a collection's trashed entries, latest first",
		input: inCollection.extend(paging),
		output: pageOf(contentItem).extend({ total: z.int() }),
		access: "content:read_drafts",
		scope: "content:read",
	}),
	contentGet: operation("GET content/:collection/:id", {
		summary: "Read an entry",
		input: target,
		output: itemWithRev,
		access: "content:read",
		scope: "content:read",
	}),
	contentCreate: operation("POST content/:collection", {
		summary: "Create an entry, as a draft",
		input: inCollection.extend({
			data: values,
			...saving,
			locale: localeInput.optional(),
			createdAt: instantInput.nullish(),
		}),
		output: itemWithRev,
		resource: contentItem,
		status: 201,
		access: "content:create",
		scope: "content:write",
	}),
	contentUpdate: operation("PUT content/:collection/:id", {
		summary: "Change an entry. With revisions, an edit of a live entry waits for publishing",
		input: guardedTarget.extend({
			data: values.optional().describe("Merged into the entry by top-level key."),
			...saving,
			authorId: textInput.nullish(),
		}),
		output: itemWithRev,
		resource: contentItem,
		access: { action: "content:edit", on: "entry" },
		scope: "content:write",
	}),
	contentPublish: operation("POST content/:collection/:id/publish", {
		summary: "Put an entry, or its pending edit, on the site",
		input: guardedTarget.extend({ publishedAt: instantInput.optional() }),
		output: itemWithRev,
		access: { action: "content:publish", on: "entry" },
		scope: "content:write",
	}),
	contentUnpublish: operation("POST content/:collection/:id/unpublish", {
		summary: "Take an entry off the site, keeping it as a draft",
		input: guardedTarget,
		output: itemWithRev,
		access: { action: "content:publish", on: "entry" },
		scope: "content:write",
	}),
	contentDiscardDraft: operation("POST content/:collection/:id/discard-draft", {
		summary: "Drop the pending edit of a live entry",
		input: guardedTarget,
		output: itemWithRev,
		access: { action: "content:edit", on: "entry" },
		scope: "content:write",
	}),
	contentDelete: operation("DELETE content/:collection/:id", {
		summary: "Move an entry to the trash",
		input: guardedTarget,
		output: deleted,
		access: { action: "content:delete", on: "entry" },
		scope: "content:write",
	}),
	contentRestore: operation("POST content/:collection/:id/restore", {
		summary: "Bring an entry back from the trash, as a draft",
		input: target,
		output: itemWithRev.extend({ restored: z.literal(true) }),
		access: { action: "content:edit", on: "trashedEntry" },
		scope: "content:write",
	}),
	contentPermanentDelete: operation("DELETE content/:collection/:id/permanent", {
		summary: "Delete a trashed entry and its history for good",
		input: target,
		output: deleted,
		access: "content:delete_permanent",
		scope: "content:write",
	}),
};
