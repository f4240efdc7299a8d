import type { Block, BlockInteraction, BlockResponse, PluginContext } from "emdash/plugin";

import { store } from "./deliveries.js";
import { page } from "./page.js";
import { deliverNow, requeueFailed } from "./queue.js";
import { textSetting } from "./settings.js";
import { keyOf, makeSecret } from "./signature.js";

async function sendNow(ctx: PluginContext, id: string): Promise<BlockResponse> {
	const { isDelivered, result } = await deliverNow(ctx, id);
	return {
		blocks: await page(ctx),
		toast: isDelivered
			? { type: "success", message: `Delivered: ${result}` }
			: { type: "error", message: `Not delivered: ${result}` },
	};
}

/** A page that was left open must not replace a secret that is in use by now. */
async function newSecret(ctx: PluginContext): Promise<Block[]> {
	if (keyOf(await textSetting(ctx, "secret"))) return [];
	const secret = makeSecret();
	await ctx.kv.set("settings:secret", secret);
	const description = "Give it to the receiver now. It is not shown again.";
	return [
		{ type: "banner", title: "This is the new signing secret", description },
		{ type: "code", code: secret },
	];
}

export async function answerAdmin(input: unknown, ctx: PluginContext): Promise<BlockResponse> {
	const asked = input as BlockInteraction | undefined;
	if (asked?.type === "form_submit") return sendNow(ctx, String(asked.values.id));
	if (asked?.type !== "block_action") return { blocks: await page(ctx) };
	switch (asked.action_id) {
		case "test":
			return sendNow(ctx, await store(ctx, { type: "test", subject: "Test", data: {} }, "failed"));
		case "secret":
			return { blocks: [...(await newSecret(ctx)), ...(await page(ctx))] };
		case "requeue": {
			const message = `Queued again: ${await requeueFailed(ctx)}`;
			return { blocks: await page(ctx), toast: { type: "success", message } };
		}
		default:
			return { blocks: await page(ctx, Object(asked.value).cursor) };
	}
}
