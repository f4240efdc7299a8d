import type { Block, BlockElement } from "emdash/plugin";

import { PRODUCTS } from "./products.ts";

const options = (...labels: string[]) =>
	labels.map((label) => ({ label, value: label.toLowerCase() }));
const days = (...counts: (number | null)[]) =>
	counts.map((count, day): [number, number | null] => [Date.UTC(2026, 2, day + 1), count]);
const custom = (options: Record<string, unknown>): Block => ({
	type: "chart",
	config: { chart_type: "custom", options },
});

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="240" height="80"><rect width="240" height="80" fill="teal"/></svg>')}`;

const fields = (name: string): BlockElement[] => [
	{ type: "text_input", action_id: "name", label: "Shop name", initial_value: name },
	{ type: "text_input", action_id: "about", label: "About", multiline: true, initial_value: null },
	{ type: "number_input", action_id: "limit", label: "Limit", initial_value: 5, min: 1, max: 9 },
	{
		type: "toggle",
		action_id: "ships",
		label: "Ships abroad",
		description: "Outside the country.",
	},
	{
		type: "combobox",
		action_id: "country",
		label: "Country",
		options: options("Brazil", "Egypt", "Norway"),
		condition: { field: "ships", eq: true },
	},
	{ type: "secret_input", action_id: "key", label: "Till key", has_value: true },
	{ type: "date_input", action_id: "opens", label: "Opens on" },
	{ type: "select", action_id: "best", label: "Best seller", optionsRoute: "products/list" },
	{ type: "radio", action_id: "tax", label: "Tax", options: options("Included", "Added") },
	{
		type: "checkbox",
		action_id: "pay",
		label: "Payment",
		options: options("Cash", "Card"),
		initial_value: ["cash"],
	},
];

const CHARTS: Block[] = [
	{
		type: "chart",
		config: {
			chart_type: "timeseries",
			series: [
				{ name: "Visits", data: days(120, 180, 150, null, 260, 310, 240) },
				{ name: "Orders", data: days(20, 45, 30, 60, 80, 70, 95), color: "url(/not-a-colour)" },
			],
		},
	},
	{
		type: "columns",
		columns: [
			[
				custom({
					title: { text: "By quarter" },
					xAxis: { type: "category", data: ["Q1", "Q2", "Q3"] },
					series: [
						{ type: "bar", name: "Profit", data: [5, -2, { value: 8 }] },
						{ type: "bar", name: "Cost", data: [3, 4, 2] },
					],
				}),
			],
			[
				custom({
					series: {
						type: "pie",
						data: PRODUCTS.slice(1).map(({ name, price }) => ({ name, value: price })),
					},
				}),
			],
			[
				custom({
					series: [{ type: "radar", name: "Taste", data: [{ name: "Ink", value: [1, 2] }] }],
				}),
			],
		],
	},
];

interface View {
	name?: string;
	cursor?: string;
	sort?: { dir: string };
}

/** Every block there is. */
export function overview({ name = "Nibs", cursor, sort }: View = {}): Block[] {
	const sign = sort?.dir === "desc" ? -1 : 1;
	const products = sort ? PRODUCTS.toSorted((a, b) => sign * (a.price - b.price)) : PRODUCTS;
	const start = Number(cursor ?? 0);
	return [
		{ type: "banner", title: "Sale ends soon", description: "Prices go back on Monday." },
		{
			type: "stats",
			items: [
				{ label: "Orders", value: 1204, trend: "up", description: "This month" },
				{ label: "Returns", value: "2%", trend: "down" },
				{ label: "Reviews", value: 31, trend: "neutral" },
			],
		},
		...CHARTS,
		{ type: "header", text: "Stock" },
		{
			type: "section",
			text: "Counted <i>every</i> night.",
			accessory: { type: "button", action_id: "count", label: "Count now" },
		},
		{
			type: "table",
			block_id: "stock",
			columns: [
				{ key: "name", label: "Product" },
				{ key: "id", label: "Code", format: "code" },
				{ key: "state", label: "State", format: "badge" },
				{ key: "seen", label: "Counted", format: "relative_time" },
				{ key: "price", label: "Price", format: "number", sortable: true },
			],
			rows: products.slice(start, start + 2).map((product) => ({ ...product, seen: Date.now() })),
			page_action_id: "turn",
			next_cursor: start === 0 ? "2" : null,
		},
		{
			type: "actions",
			block_id: "tools",
			elements: [
				{ type: "select", action_id: "shelf", label: "Shelf", options: options("Top", "Low") },
				{ type: "text_input", action_id: "find", label: "Find" },
				{
					type: "button",
					action_id: "clear",
					label: "Clear stock",
					style: "danger",
					value: { all: true },
					confirm: {
						title: "Clear the stock?",
						text: "It cannot be undone.",
						confirm: "Clear",
						deny: "Keep",
					},
				},
			],
		},
		{ type: "meter", label: "Shelves", value: 30, max: 40, custom_value: "30 of 40" },
		{ type: "divider" },
		{
			type: "tab",
			default_tab: 1,
			panels: [
				{
					label: "Refunds",
					blocks: [
						{
							type: "empty",
							title: "No refunds",
							description: "They will be listed here.",
							command_line: "shop refund --last",
							actions: [{ type: "button", action_id: "refund", label: "Refund", style: "primary" }],
						},
					],
				},
				{
					label: "Set-up",
					blocks: [
						{
							type: "form",
							fields: fields(name),
							submit: { label: "Save shop", action_id: "save" },
						},
					],
				},
			],
		},
		{
			type: "accordion",
			label: "Details",
			default_open: true,
			blocks: [
				{
					type: "fields",
					fields: [
						{ label: "Currency", value: "Euro" },
						{ label: "Tills", value: 2 },
					],
				},
				{ type: "image", url: PICTURE, alt: "The shop front", title: "Our front" },
				{ type: "code", language: "json", code: '{\n\t"open": true\n}' },
			],
		},
		{ type: "context", text: "Figures are from last night." },
	];
}

function nested(depth: number): unknown {
	if (depth === 0) return { type: "context", text: "The bottom" };
	return { type: "columns", columns: [[nested(depth - 1)]] };
}

export const FAULTY = [
	null,
	{ type: "constructor" },
	{ type: "meter", label: "Fuel", value: "full" },
	{ type: "image", url: "javascript:alert(1)", alt: "" },
	{ type: "image", url: "/_emdash/api/media/file/../../plugins/shop/admin", alt: "" },
	{
		type: "actions",
		elements: [
			{ type: "select", action_id: "a", label: "Elsewhere", optionsRoute: "../../settings" },
			{ type: "button", action_id: "b", label: "Still here" },
		],
	},
	nested(20),
	{ type: "header", text: "The rest is shown" },
] as Block[];
