import * as z from "zod";

import type { Paged } from "../api/data.js";

const MAX_LIMIT = 100;

/** A limit that is too high is lowered, not refused. */
export const paging = {
	limit: z
		.int()
		.min(1)
		.default(50)
		.transform((limit) => Math.min(limit, MAX_LIMIT)),
	cursor: z
		.string()
		.nullish()
		.transform((cursor) => cursor || undefined),
};

export function paged<Item>(items: Item[], cursor: string | undefined): Paged<Item> {
	return { items, cursor, hasMore: cursor !== undefined };
}
