import * as z from "zod";

import { instantInput } from "../instant.js";
import { entrySummary } from "../model/content-item.js";
import { textInput } from "../storable.js";
import { guardedTarget, itemWithRev, target } from "./entry-target.js";
import { operation } from "./operation.js";

const publishing = {
	access: { action: "content:publish", on: "entry" },
	scope: "content:write",
} as const;
const reading = { access: "content:read_drafts", scope: "content:read" } as const;

export const publishingOperations = {
	contentSchedule: operation("POST content/:collection/:id/schedule", {
		summary: "Have an entry, or its pending edit, published at a later time",
		input: guardedTarget.extend({ scheduledAt: instantInput }),
		output: itemWithRev,
		...publishing,
	}),
	contentUnschedule: operation("DELETE content/:collection/:id/schedule", {
		summary: "Cancel an entry's schedule, or dismiss the report that it failed",
		input: guardedTarget,
		output: itemWithRev,
		...publishing,
	}),
	calendarGet: operation("GET calendar", {
		summary:
			"List the entries of all collections that are due, or were published, between two times",
		input: z.object({ from: instantInput, to: instantInput.describe("Not included.") }),
		output: z.object({
			items: z.array(
				entrySummary.extend({ at: z.string(), kind: z.enum(["scheduled", "published"]) }),
			),
			hasMore: z.boolean().describe("A collection had more than 200 of one kind."),
		}),
		...reading,
	}),
	contentPreviewUrl: operation("POST content/:collection/:id/preview-url", {
		summary: "Make a link that shows an entry's draft on the site, to anyone who has it",
		input: target.extend({
			expiresIn: z
				.union([z.number(), z.string()], 'Must be seconds, or a time like "2h".')
				.default("1h"),
			pathPattern: textInput.optional().describe("With {collection}, {id} and {locale}."),
		}),
		output: z.object({ url: z.string(), expiresAt: z.int().describe("In epoch seconds.") }),
		...reading,
	}),
};
