import * as z from "zod";

const obstacle = z.object({
	id: z.string(),
	slug: z.string().nullable(),
	locale: z.string(),
	title: z.string(),
	inTrash: z.boolean(),
	field: z.string(),
	reason: z.string(),
});

/** What a change to the model does to what is stored. */
export const impact = z.object({
	entries: z.int().describe("How many entries are affected, counting the trash."),
	revisions: z.int().describe("How many past revisions will no longer show a value."),
	blocked: z.int().describe("How many entries cannot convert. One is enough to refuse the change."),
	obstacles: z.array(obstacle).describe("The first of those entries, each with the reason."),
	warnings: z.array(z.string()),
});

export type Impact = z.output<typeof impact>;
