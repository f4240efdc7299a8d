import type { PluginContext, RouteContext } from "emdash";

import { deleteWhere, storageOf } from "./storage.js";

export const DEFAULT_POSTS = 10;

const PERIOD_MS = 10 * 60_000;

function currentPeriod(): number {
	return Math.floor(Date.now() / PERIOD_MS);
}

/** A household has a whole /64 of IPv6 addresses to choose from. */
function networkOf(ip: string | null): string {
	if (!ip?.includes(":")) return ip ?? "unknown";
	const [head = [], tail = []] = ip.split("::").map((half) => half.split(":").filter(Boolean));
	const zeros = Array.from({ length: 8 - head.length - tail.length }, () => "0");
	return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** Differs from one period to the next, so it cannot follow anyone. */
async function visitorOf(ctx: RouteContext, period: number): Promise<string> {
	const text = [await ctx.kv.get<string>("salt"), period, networkOf(ctx.requestMeta.ip)].join("\n");
	const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
	return btoa(String.fromCharCode(...new Uint8Array(hash)));
}

export async function startCounting(ctx: PluginContext): Promise<void> {
	await ctx.kv.set("salt", crypto.randomUUID());
	await ctx.cron.schedule("forget-visitors", { schedule: "@hourly" });
}

export function forgetVisitors(ctx: PluginContext): Promise<void> {
	return deleteWhere(storageOf(ctx).posts, { period: { lt: currentPeriod() } });
}

/** Counts a post. If the visitor has no turn left, it gives the seconds until they have. */
export async function takeTurn(ctx: RouteContext): Promise<number | undefined> {
	const { posts } = storageOf(ctx);
	const period = currentPeriod();
	const visitor = await visitorOf(ctx, period);
	const limit = (await ctx.kv.get<number>("settings:postsPerVisitor")) ?? DEFAULT_POSTS;
	for (let turn = await posts.count({ visitor }); turn < limit; turn++) {
		try {
			await posts.put(crypto.randomUUID(), { visitor, period, turn });
			return undefined;
		} catch (error) {
			// The unique index gives each turn to one post, however many come at once.
			if (Object(error).code !== "CONFLICT") throw error;
		}
	}
	return Math.max(1, Math.ceil(((period + 1) * PERIOD_MS - Date.now()) / 1000));
}
