import type { Block, BlockElement, PluginContext } from "emdash/plugin";

import { deliveriesOf, type Delivery } from "./deliveries.js";
import { isGone } from "./post.js";
import { textSetting } from "./settings.js";
import { keyOf } from "./signature.js";

const PAGE_SIZE = 20;
const STATUSES = { pending: "Pending", delivered: "Delivered", failed: "Failed" };

function alert(title: string, description: string): Block {
	return { type: "banner", variant: "alert", title, description };
}

function button(action_id: string, label: string): BlockElement {
	return { type: "button", action_id, label };
}

/** What stands in the way of sending, and what can be done. */
async function state(ctx: PluginContext): Promise<Block[]> {
	const url = await textSetting(ctx, "url");
	const hasKey = keyOf(await textSetting(ctx, "secret")) !== undefined;
	const blocks: Block[] = [];
	const elements: BlockElement[] = [];
	if (!url) blocks.push(alert("There is no webhook URL", "Enter one in the plugin's settings."));
	if (!hasKey) {
		const advice =
			"Nothing is sent without one. Make one here, or enter whsec_ and 24 to 64 bytes in base64 in the plugin's settings.";
		blocks.push(alert("There is no valid signing secret", advice));
		elements.push(button("secret", "Make a secret"));
	}
	if (await isGone(ctx)) {
		const advice =
			"It answered 410, so events are kept but not sent. Change the URL, or send a test once it is back.";
		blocks.push(alert("The URL is gone", advice));
	}
	if (url && hasKey) elements.push(button("test", "Send a test"));
	const failed = await deliveriesOf(ctx).count({ status: "failed" });
	if (failed > 0) elements.push(button("requeue", `Retry ${failed} failed`));
	return elements.length > 0 ? [...blocks, { type: "actions", elements }] : blocks;
}

function resendForm(items: { id: string; data: Delivery }[]): Block {
	const options = items.map(({ id, data: { type, subject, createdAt } }) => ({
		value: id,
		label: `${type}, ${subject}, ${createdAt.slice(0, 19).replace("T", " ")} UTC`,
	}));
	return {
		type: "form",
		fields: [
			{
				type: "select",
				action_id: "id",
				label: "Delivery to send again",
				options,
				initial_value: options[0]?.value,
			},
		],
		submit: { label: "Send again", action_id: "resend" },
	};
}

export async function page(ctx: PluginContext, cursor?: string): Promise<Block[]> {
	const { items, cursor: next } = await deliveriesOf(ctx).query({
		orderBy: { createdAt: "desc" },
		limit: PAGE_SIZE,
		cursor,
	});
	return [
		...(await state(ctx)),
		{
			type: "table",
			columns: [
				{ key: "subject", label: "Entry or file" },
				{ key: "type", label: "Event", format: "code" },
				{ key: "status", label: "Status", format: "badge" },
				{ key: "result", label: "Last result" },
				{ key: "attempts", label: "Attempts", format: "number" },
				{ key: "createdAt", label: "When", format: "relative_time" },
				{ key: "dueAt", label: "Next attempt", format: "relative_time" },
			],
			rows: items.map(({ id, data }) => ({ id, ...data, status: STATUSES[data.status] })),
			page_action_id: "page",
			next_cursor: next,
			empty_text: "Nothing has been sent yet.",
		},
		...(items.length > 0 ? [resendForm(items)] : []),
	];
}
