import type { PluginContext } from "emdash/plugin";

import { textSetting } from "./settings.js";
import { keyOf, signedHeaders } from "./signature.js";

export const REPLY_TIME_LIMIT_MS = 15_000;

/** Holds the URL that last answered 410. */
const GONE = "gone";
const MAX_RESULT_LENGTH = 300;

export interface Outcome {
	isDelivered: boolean;
	/** For the administrator. */
	result: string;
	/** The receiver wants no more. */
	isGone?: boolean;
	/** How long the receiver asked to be left alone. */
	waitMs?: number;
}

export async function isGone(ctx: PluginContext): Promise<boolean> {
	return (await ctx.kv.get(GONE)) === (await textSetting(ctx, "url"));
}

/** `Retry-After` is a number of seconds, or a date. */
function waitOf(header: string | null): number {
	if (header === null) return 0;
	return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

async function outcomeOf(ctx: PluginContext, url: string, reply: Response): Promise<Outcome> {
	const { ok, status, headers } = reply;
	if (status === 410) await ctx.kv.set(GONE, url);
	if (ok) await ctx.kv.delete(GONE);
	const advice = status >= 300 && status < 400 ? ". Redirects are not followed." : "";
	return {
		isDelivered: ok,
		result: `HTTP ${status}${advice}`,
		isGone: status === 410,
		waitMs: waitOf(headers.get("Retry-After")),
	};
}

/** One attempt, with the URL and the secret as they are now. Nothing leaves unsigned. */
export async function post(ctx: PluginContext, id: string, body: string): Promise<Outcome> {
	const failure = (result: string): Outcome => ({ isDelivered: false, result });
	const signal = AbortSignal.timeout(REPLY_TIME_LIMIT_MS);
	try {
		const url = await textSetting(ctx, "url");
		if (!url) return failure("There is no webhook URL.");
		const key = keyOf(await textSetting(ctx, "secret"));
		if (!key) return failure("There is no valid signing secret.");
		if (!ctx.http) return failure("The plugin may not use the network.");
		const headers = { "Content-Type": "application/json", ...(await signedHeaders(key, id, body)) };
		const request = { method: "POST", headers, body, signal, redirect: "manual" } as const;
		return await outcomeOf(ctx, url, await ctx.http.fetch(url, request));
	} catch (error) {
		if (signal.aborted) return failure(`No answer in ${REPLY_TIME_LIMIT_MS / 1000} seconds.`);
		return failure(String(Object(error).message ?? error).slice(0, MAX_RESULT_LENGTH));
	}
}
