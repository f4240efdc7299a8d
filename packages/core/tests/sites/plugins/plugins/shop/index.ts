import { definePlugin, PluginRouteError } from "emdash";
import type { BlockInteraction, BlockResponse } from "emdash/plugin";

import { FAULTY, overview } from "./pages.ts";
import { PRODUCTS } from "./products.ts";

function answer(asked: BlockInteraction): BlockResponse {
	if (asked.page === "/faulty") return { blocks: FAULTY };
	if (asked.page === "/huge")
		return { blocks: Array.from({ length: 6000 }, () => ({ type: "divider" })) };
	if (asked.page === "widget:sales") {
		return { blocks: [{ type: "stats", items: [{ label: "Sold today", value: 12 }] }] };
	}
	if (asked.type === "page_load") return { blocks: overview() };
	if (asked.action_id === "turn")
		return { blocks: overview(asked.type === "block_action" ? Object(asked.value) : {}) };
	if (asked.type === "block_action")
		return { toast: { type: "info", message: `Did ${asked.action_id}.` } };
	if (asked.values.name === "Crash") throw PluginRouteError.conflict("The till is closed.");
	if (asked.values.name === "Quiet") return { toast: { type: "success", message: "Noted." } };
	if (asked.values.name === "Taken") {
		return {
			blocks: [{ type: "banner", variant: "error", title: "That name is taken." }],
			toast: { type: "error", message: "Not saved." },
		};
	}
	return {
		blocks: overview({ name: String(asked.values.name).toUpperCase() }),
		toast: { type: "success", message: "Shop saved." },
	};
}

export const createPlugin = () =>
	definePlugin({
		id: "shop",
		name: "Shop",
		version: "1.0.0",
		routes: {
			admin: { handler: (ctx) => answer(ctx.input as BlockInteraction) },
			"products/list": { permission: "content:read", handler: () => ({ items: PRODUCTS }) },
		},
		admin: {
			pages: [
				{ path: "/overview", label: "Shop overview" },
				{ path: "/faulty", label: "Faulty blocks" },
				{ path: "/huge", label: "Huge reply" },
			],
			widgets: [{ id: "sales", title: "Sales" }],
			fieldWidgets: [
				{
					name: "parcel",
					label: "Parcel",
					fieldTypes: ["json"],
					elements: [
						{ type: "number_input", action_id: "grams", label: "Grams", min: 1 },
						{ type: "toggle", action_id: "fragile", label: "Fragile" },
					],
				},
			],
			portableTextBlocks: [
				{
					type: "product-card",
					label: "Product card",
					description: "A product with its price",
					icon: "list",
					category: "Shop",
					fields: [
						{
							type: "select",
							action_id: "productId",
							label: "Product",
							optionsRoute: "products/list",
						},
						{ type: "number_input", action_id: "discount", label: "Discount" },
						{
							type: "toggle",
							action_id: "showPrice",
							label: "Show the price",
							initial_value: true,
						},
						{ type: "media_picker", action_id: "photo", label: "Photo" },
						{
							type: "repeater",
							action_id: "perks",
							label: "Perks",
							item_label: "Perk",
							max_items: 2,
							fields: [{ type: "text_input", action_id: "text", label: "Wording" }],
						},
					],
				},
				{ type: "clip", label: "Clip", icon: "link", placeholder: "Paste the clip's address" },
			],
		},
	});
