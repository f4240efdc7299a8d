import type { Block, PluginContext, QueryOptions } from "emdash/plugin";

import { ACTIONS, searchable, THE_SITE } from "./records.js";

/** A reply may hold only so many options. */
const MAX_PEOPLE = 500;

const KEYS = ["title", "action", "actorId", "until"] as const;

export type Filter = Partial<Record<(typeof KEYS)[number], string>>;

export function readFilter(values: unknown): Filter {
	const filter: Filter = {};
	for (const key of KEYS) {
		const value: unknown = Object(values)[key];
		if (typeof value === "string" && value.trim() !== "") filter[key] = value;
	}
	return filter;
}

export function whereOf({ title, action, actorId, until }: Filter): QueryOptions["where"] {
	return {
		action,
		actorId,
		searchTitle: title && { startsWith: searchable(title) },
		at: until && { lte: `${until}T23:59:59.999Z` },
	};
}

async function people(ctx: PluginContext): Promise<{ label: string; value: string }[]> {
	const found = [];
	let cursor: string | undefined;
	do {
		const page = await ctx.users?.list({ limit: 100, cursor });
		found.push(...(page?.items ?? []));
		cursor = page?.nextCursor;
	} while (cursor && found.length < MAX_PEOPLE);
	return found.map(({ id, name, email }) => ({ label: name || email, value: id }));
}

export async function filterForm(ctx: PluginContext, filter: Filter): Promise<Block> {
	const actions = Object.entries(ACTIONS).map(([value, label]) => ({ label, value }));
	return {
		type: "form",
		fields: [
			{
				type: "text_input",
				action_id: "title",
				label: "Title starts with",
				initial_value: filter.title,
			},
			{
				type: "select",
				action_id: "action",
				label: "Action",
				options: [{ label: "Any", value: "" }, ...actions],
				initial_value: filter.action ?? "",
			},
			{
				type: "select",
				action_id: "actorId",
				label: "Person",
				options: [
					{ label: "Anyone", value: "" },
					...(await people(ctx)),
					{ label: "The site itself", value: THE_SITE },
				],
				initial_value: filter.actorId ?? "",
			},
			{
				type: "date_input",
				action_id: "until",
				label: "On or before (UTC)",
				initial_value: filter.until,
			},
		],
		submit: { label: "Apply filter", action_id: "filter" },
	};
}
