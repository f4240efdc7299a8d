import { API_PATH, CSRF_HEADER, formatIssue, readInput } from "@emdash-cms/contracts";
import { BLOCK_KIT_LIMITS, type PartSchema } from "@emdash-cms/contracts/block-kit";
import { unwrap } from "@emdash-cms/contracts/client";

import { send } from "../api/connection.js";
import { InvalidInput } from "../api/failure.js";
import { m } from "../messages/index.js";

const refusal = (message: string): Error => new InvalidInput(new Map([["", message]]));

/** Walks without recursion, since the nesting is the plugin's to choose. */
function isTooLarge(reply: unknown): boolean {
	const waiting = [reply];
	let [parts, size] = [0, 0];
	while (waiting.length > 0 && parts <= BLOCK_KIT_LIMITS.parts && size <= BLOCK_KIT_LIMITS.size) {
		const value = waiting.pop();
		size += typeof value === "string" ? value.length + 2 : 2;
		if (typeof value !== "object" || value === null) continue;
		if (!Array.isArray(value)) parts += 1;
		for (const inner of Object.values(value)) waiting.push(inner);
	}
	return parts > BLOCK_KIT_LIMITS.parts || size > BLOCK_KIT_LIMITS.size;
}

interface Route<Value> {
	base: string;
	pluginId: string;
	name: string;
	reply: PartSchema<Value>;
}

/** Posts to a route of a plugin, and trusts nothing about the reply. */
export async function callRoute<Value>(
	{ base, pluginId, name, reply }: Route<Value>,
	input: object,
): Promise<Value> {
	const response = await send(`${base}${API_PATH}/plugins/${pluginId}/${name.replace(/^\//, "")}`, {
		method: "POST",
		headers: { "Content-Type": "application/json", [CSRF_HEADER]: "1" },
		body: JSON.stringify(input),
	});
	const data = await unwrap(response);
	if (isTooLarge(data)) throw refusal(m.blockKit.tooLarge);
	const { value, issues } = readInput(reply, data);
	if (issues) throw refusal(m.blockKit.badReply(issues.slice(0, 1).map(formatIssue).join("")));
	return value;
}
