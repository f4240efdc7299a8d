import * as z from "zod";

import { entrySummary } from "../model/content-item.js";
import { target } from "./entry-target.js";
import { operation, pageOf, paging } from "./operation.js";

export const relationOperations = {
	contentTranslations: operation("GET content/:collection/:id/translations", {
		summary: "List an entry and its translations",
		input: target,
		output: z.object({
			translationGroup: z.string(),
			translations: z.array(
				entrySummary.extend({
					isOutdated: z.boolean().describe("Its source has been published since it was."),
				}),
			),
		}),
		access: "content:read",
		scope: "content:read",
	}),
	contentReferencedBy: operation("GET content/:collection/:id/referenced-by", {
		summary: "List the entries that refer to an entry, live or in a draft",
		input: target.extend(paging),
		output: pageOf(entrySummary.extend({ fields: z.array(z.string()).describe("Their slugs.") })),
		access: "content:read_drafts",
		scope: "content:read",
	}),
};
