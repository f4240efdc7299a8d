// A delivery gets a task of its own name when it is due, and the site lets one process run that.
// One that waits has none, since a plugin may have only so many tasks: the sweep finds it.

import type { PluginContext } from "emdash/plugin";

import { bodiesOf, deliveriesOf, type Delivery, type Message, store } from "./deliveries.js";
import { isGone, type Outcome, post } from "./post.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** The schedule that Standard Webhooks suggests. */
const RETRY_AFTER = [5 * SECOND, 5 * MINUTE, 30 * MINUTE].concat(
	[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR),
);
const JITTER = 0.1;
const KEPT_FOR = 14 * DAY;
const PAGE = 100;
/** Keeps one press of a button within a sandbox's limits. */
const MAX_REQUEUED = 1000;

export const SWEEP = "sweep";

function fromNow(ms: number): string {
	return new Date(Date.now() + ms).toISOString();
}

async function wake(ctx: PluginContext, id: string, at = fromNow(0)): Promise<void> {
	await ctx.cron
		.schedule(id, { schedule: at })
		.catch((error: unknown) => ctx.log.debug(`${id} waits for the sweep. ${String(error)}`));
}

export async function enqueue(ctx: PluginContext, message: Message): Promise<void> {
	await wake(ctx, await store(ctx, message, "pending"));
}

async function send(ctx: PluginContext, id: string): Promise<Outcome> {
	const body = await bodiesOf(ctx).get(id);
	return body === null
		? { isDelivered: false, result: "It is no longer kept." }
		: post(ctx, id, body);
}

function afterAttempt(delivery: Delivery, { isDelivered, result }: Outcome): Delivery {
	const tried = { ...delivery, result, attempts: delivery.attempts + 1 };
	if (isDelivered) return { ...tried, status: "delivered", dueAt: null };
	return tried.status === "pending" ? tried : { ...tried, status: "failed" };
}

/** The attempt that the schedule calls for. */
export async function deliver(ctx: PluginContext, id: string): Promise<void> {
	const deliveries = deliveriesOf(ctx);
	const waiting = await deliveries.get(id);
	if (waiting?.status !== "pending") return;
	if (await isGone(ctx)) {
		const result = "Not sent, since the URL is gone.";
		return deliveries.put(id, { ...waiting, status: "failed", dueAt: null, result });
	}
	const outcome = await send(ctx, id);
	// It may have been sent by hand meanwhile.
	const delivery = await deliveries.get(id);
	if (delivery?.status !== "pending") return;
	const tried = afterAttempt(delivery, outcome);
	if (outcome.isDelivered) return deliveries.put(id, tried);
	const pause = outcome.isGone ? undefined : RETRY_AFTER[tried.retries];
	if (pause === undefined) return deliveries.put(id, { ...tried, status: "failed", dueAt: null });
	const wait = Math.max(pause * (1 + Math.random() * JITTER), Math.min(outcome.waitMs ?? 0, DAY));
	const dueAt = fromNow(wait);
	await deliveries.put(id, { ...tried, dueAt, retries: tried.retries + 1 });
	if (wait < MINUTE) await wake(ctx, id, dueAt);
}

/** An attempt by hand. If it fails, a pending delivery keeps its schedule, and no other gets one. */
export async function deliverNow(ctx: PluginContext, id: string): Promise<Outcome> {
	const outcome = await send(ctx, id);
	const delivery = await deliveriesOf(ctx).get(id);
	if (delivery) await deliveriesOf(ctx).put(id, afterAttempt(delivery, outcome));
	return outcome;
}

/** Starts the schedule of failed deliveries afresh, and says of how many. */
export async function requeueFailed(ctx: PluginContext): Promise<number> {
	const fresh = { status: "pending", dueAt: fromNow(0), retries: 0 } as const;
	let count = 0;
	let cursor: string | undefined;
	do {
		const page = await deliveriesOf(ctx).query({
			where: { status: "failed" },
			limit: PAGE,
			cursor,
		});
		await deliveriesOf(ctx).putMany(
			page.items.map(({ id, data }) => ({ id, data: { ...data, ...fresh } })),
		);
		count += page.items.length;
		cursor = page.cursor;
	} while (cursor && count < MAX_REQUEUED);
	await wakeDue(ctx);
	return count;
}

async function wakeDue(ctx: PluginContext): Promise<void> {
	const where = { dueAt: { lte: fromNow(0) } };
	const awake = new Set((await ctx.cron.list()).map(({ name }) => name));
	const { items } = await deliveriesOf(ctx).query({
		where,
		orderBy: { dueAt: "asc" },
		limit: PAGE,
	});
	for (const { id } of items) if (!awake.has(id)) await wake(ctx, id);
}

async function deleteOld(ctx: PluginContext): Promise<void> {
	const where = { createdAt: { lt: fromNow(-KEPT_FOR) }, dueAt: null };
	const ids = (await deliveriesOf(ctx).query({ where, limit: PAGE })).items.map(({ id }) => id);
	if (ids.length === 0) return;
	await bodiesOf(ctx).deleteMany(ids);
	await deliveriesOf(ctx).deleteMany(ids);
}

export async function sweep(ctx: PluginContext): Promise<void> {
	await wakeDue(ctx);
	await deleteOld(ctx);
}
