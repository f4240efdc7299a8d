import type { CollectionWithFields } from "@emdash-cms/contracts";

import { setParams } from "../../routing/location.js";

export const VIEWS = ["all", "published", "draft", "trash"] as const;

/** What the list shows, as the address says it. */
export interface ListQuery {
	view: (typeof VIEWS)[number];
	q: string;
	orderBy: string;
	order: "asc" | "desc";
	cursor: string | undefined;
}

export function readListQuery(
	collection: CollectionWithFields,
	params: URLSearchParams,
): ListQuery {
	return {
		view: VIEWS.find((view) => view === params.get("status")) ?? "all",
		q: params.get("q") ?? "",
		orderBy: params.get("sort") ?? collection.dateField ?? "updatedAt",
		order: params.get("order") === "asc" ? "asc" : "desc",
		cursor: params.get("cursor") ?? undefined,
	};
}

/** A cursor belongs to one filter and order, so changing either goes back to the first page. */
export function changeList(
	changes: Partial<Record<"status" | "q" | "sort" | "order", string>>,
	options?: { replace?: boolean },
): void {
	setParams({ ...changes, cursor: undefined }, options);
}
