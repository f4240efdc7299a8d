import * as z from "zod";

import type { BlockElement } from "./elements.js";
import { BLOCK_KIT_LIMITS, maybe, nested, shownText } from "./parts.js";

const block = z.object({ block_id: maybe(z.string()) });

const tableColumn = z.object({
	key: z.string(),
	label: shownText,
	format: maybe(z.enum(["text", "badge", "relative_time", "number", "code"])),
	sortable: maybe(z.boolean()),
});

const stat = z.object({
	label: shownText,
	value: z.union([z.string(), z.number()], "Must be text or a number."),
	description: maybe(shownText),
	trend: maybe(z.enum(["up", "down", "neutral"])),
});

/** As far from 1970 as a `Date` goes. */
const LAST_TIME = 8.64e15;

const time = z.preprocess(
	(value: number | string) => (typeof value === "string" ? Date.parse(value) : value),
	z.number("Must be a time, in milliseconds or as an ISO string.").min(-LAST_TIME).max(LAST_TIME),
);

const series = z.object({
	name: shownText,
	data: z.array(z.tuple([time, z.number().nullable()])).max(BLOCK_KIT_LIMITS.points),
	color: maybe(z.string()),
});

const chartConfig = z.discriminatedUnion("chart_type", [
	z.object({
		chart_type: z.literal("timeseries"),
		series: z.array(series).max(BLOCK_KIT_LIMITS.series),
		style: maybe(z.enum(["line", "bar"])),
		height: maybe(z.number()),
	}),
	z.object({
		chart_type: z.literal("custom"),
		/** Options of Apache ECharts. */
		options: z.record(z.string(), z.unknown()),
		height: maybe(z.number()),
	}),
]);

export const BLOCK_SCHEMAS = {
	header: block.extend({ text: shownText }),
	context: block.extend({ text: shownText }),
	section: block.extend({ text: shownText, accessory: z.unknown().optional() }),
	divider: block,
	fields: block.extend({
		fields: z.array(z.object({ label: shownText, value: maybe(shownText) })),
	}),
	table: block.extend({
		columns: z.array(tableColumn).min(1).max(BLOCK_KIT_LIMITS.columns),
		rows: z.array(z.record(z.string(), z.unknown())).max(BLOCK_KIT_LIMITS.rows),
		/** Gets `{ cursor, sort: { key, dir } }` as its value when the reader pages or sorts. */
		page_action_id: maybe(z.string()),
		next_cursor: maybe(z.string()),
		empty_text: maybe(shownText),
	}),
	actions: block.extend({ elements: nested }),
	stats: block.extend({ items: z.array(stat) }),
	form: block.extend({
		fields: nested,
		submit: z.object({ label: shownText, action_id: z.string().min(1) }),
	}),
	image: block.extend({ url: z.string(), alt: z.string(), title: maybe(shownText) }),
	columns: block.extend({ columns: z.array(nested).max(BLOCK_KIT_LIMITS.columns) }),
	banner: block.extend({
		title: maybe(shownText),
		description: maybe(shownText),
		variant: maybe(z.enum(["default", "alert", "error"])),
	}),
	meter: block.extend({
		label: shownText,
		value: z.number(),
		min: maybe(z.number()),
		max: maybe(z.number()),
		custom_value: maybe(shownText),
	}),
	code: block.extend({ code: z.string(), language: maybe(z.string()) }),
	tab: block.extend({
		panels: z.array(z.object({ label: shownText, blocks: nested })).min(1),
		/** Counted from 0. */
		default_tab: maybe(z.int()),
	}),
	accordion: block.extend({ label: shownText, blocks: nested, default_open: maybe(z.boolean()) }),
	empty: block.extend({
		title: shownText,
		description: maybe(shownText),
		command_line: maybe(z.string()),
		size: maybe(z.enum(["sm", "base", "lg"])),
		actions: maybe(nested),
	}),
	chart: block.extend({ config: chartConfig }),
};

type Schemas = typeof BLOCK_SCHEMAS;

export type BlockKind = keyof Schemas;

/** A block once it is checked. What it holds is not, yet. */
export type BlockOf<Kind extends BlockKind = BlockKind> = {
	[Each in Kind]: { type: Each } & z.output<Schemas[Each]>;
}[Kind];

/** What the schemas leave open, for those who write blocks. */
interface Holds {
	section: { accessory?: BlockElement };
	actions: { elements: BlockElement[] };
	form: { fields: BlockElement[] };
	columns: { columns: Block[][] };
	tab: { panels: { label: string; blocks: Block[] }[] };
	accordion: { blocks: Block[] };
	empty: { actions?: BlockElement[] };
}

/** A part of a page or a widget, as a plugin writes it. */
export type Block = {
	[Kind in BlockKind]: { type: Kind } & (Kind extends keyof Holds
		? Omit<z.input<Schemas[Kind]>, keyof Holds[Kind]> & Holds[Kind]
		: z.input<Schemas[Kind]>);
}[BlockKind];
