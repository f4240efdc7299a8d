import { isRecord } from "@emdash-cms/contracts";
import type { BlockReply } from "@emdash-cms/contracts/block-kit";

import type { Action, Outcome } from "./context.js";

function isErrorBanner(block: unknown): boolean {
	return isRecord(block) && block.type === "banner" && block.variant === "error";
}

function holdsForm(blocks: unknown, { action_id }: Action): boolean {
	const waiting = [blocks];
	while (waiting.length > 0) {
		const part = waiting.pop();
		if (Array.isArray(part)) for (const inner of part) waiting.push(inner);
		if (!isRecord(part)) continue;
		if (isRecord(part.submit) && part.submit.action_id === action_id) return true;
		waiting.push(part.blocks, part.columns, part.panels);
	}
	return false;
}

/** Plugins refuse with a toast, with a banner above the same form, or with nothing but a banner. */
export function outcomeOf({ blocks = [], toast }: BlockReply, action: Action): Outcome {
	if (toast) return toast.type === "error" ? "refused" : "done";
	const isRefusal =
		blocks.some(isErrorBanner) && (holdsForm(blocks, action) || blocks.every(isErrorBanner));
	return isRefusal ? "refused" : "done";
}

/** A refusal that leaves its form out would take what was typed with it, so the form stays. */
export function nextBlocks(shown: unknown[], reply: BlockReply, action: Action): unknown[] {
	const { blocks = shown } = reply;
	if (outcomeOf(reply, action) === "done") return blocks;
	if (blocks.length === 0) return shown;
	if (action.type !== "form_submit" || holdsForm(blocks, action)) return blocks;
	return [...blocks.filter(isErrorBanner), ...shown.filter((block) => !isErrorBanner(block))];
}
