import type { Block, BlockInteraction, BlockResponse, PluginContext } from "emdash/plugin";

import { type Filter, filterForm, readFilter, whereOf } from "./filter.js";
import { ACTIONS, type AuditRecord, recordsOf } from "./records.js";
import { retentionDays } from "./retention.js";

const PAGE_SIZE = 25;
const WIDGET_SIZE = 5;
/** A table sends back only its cursor, so the filter follows this in the id of its action. */
const TURN_PAGE = "page:";

function tableOf(records: { data: AuditRecord }[]): Extract<Block, { type: "table" }> {
	return {
		type: "table",
		columns: [
			{ key: "title", label: "Entry or file" },
			{ key: "action", label: "Action", format: "badge" },
			{ key: "who", label: "Who" },
			{ key: "place", label: "Collection" },
			{ key: "at", label: "When", format: "relative_time" },
		],
		rows: records.map(({ data: { title, action, times, actorName, collection, at } }) => ({
			title,
			action: times > 1 ? `${ACTIONS[action]} ${times} times` : ACTIONS[action],
			who: actorName ?? "The site itself",
			place: collection ?? "Media library",
			at,
		})),
		empty_text: "Nothing has been recorded yet.",
	};
}

async function widget(ctx: PluginContext): Promise<Block[]> {
	const { items } = await recordsOf(ctx).query({ orderBy: { at: "desc" }, limit: WIDGET_SIZE });
	return [tableOf(items)];
}

async function page(ctx: PluginContext, filter: Filter = {}, cursor?: string): Promise<Block[]> {
	const isFiltered = Object.keys(filter).length > 0;
	const found = await recordsOf(ctx).query({
		where: whereOf(filter),
		orderBy: { at: "desc" },
		limit: PAGE_SIZE,
		cursor,
	});
	const days = await retentionDays(ctx);
	const kept = days === 0 ? "for good" : `for ${days} ${days === 1 ? "day" : "days"}`;
	const clear: Block = {
		type: "actions",
		elements: [{ type: "button", action_id: "clear", label: "Clear filter" }],
	};
	return [
		{
			type: "accordion",
			label: "Filter",
			default_open: isFiltered,
			blocks: [await filterForm(ctx, filter), ...(isFiltered ? [clear] : [])],
		},
		{
			...tableOf(found.items),
			...(isFiltered && { empty_text: "No record matches the filter." }),
			page_action_id: TURN_PAGE + JSON.stringify(filter),
			next_cursor: found.cursor,
		},
		{ type: "context", text: `Records are kept ${kept}. The plugin's settings change that.` },
	];
}

function blocksFor(asked: BlockInteraction | undefined, ctx: PluginContext): Promise<Block[]> {
	if (asked?.type === "form_submit") return page(ctx, readFilter(asked.values));
	if (asked?.type === "block_action" && asked.action_id.startsWith(TURN_PAGE)) {
		const filter = readFilter(JSON.parse(asked.action_id.slice(TURN_PAGE.length)));
		return page(ctx, filter, Object(asked.value).cursor);
	}
	return asked?.page?.startsWith("widget:") ? widget(ctx) : page(ctx);
}

export async function answerAdmin(input: unknown, ctx: PluginContext): Promise<BlockResponse> {
	return { blocks: await blocksFor(input as BlockInteraction | undefined, ctx) };
}
