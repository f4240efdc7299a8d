import type { PluginContext } from "emdash/plugin";

import { recordsOf } from "./records.js";

export const DEFAULT_RETENTION_DAYS = 90;
export const MAX_RETENTION_DAYS = 36_500;

const DAY_MS = 86_400_000;
/** Keeps a run within a sandbox's limits. The next run takes the rest. */
const PAGES_PER_RUN = 50;

export async function retentionDays(ctx: PluginContext): Promise<number> {
	return (await ctx.kv.get<number>("settings:retentionDays")) ?? DEFAULT_RETENTION_DAYS;
}

export async function deleteOldRecords(ctx: PluginContext): Promise<void> {
	const days = await retentionDays(ctx);
	if (days === 0) return;
	const where = { at: { lt: new Date(Date.now() - days * DAY_MS).toISOString() } };
	for (let page = 0; page < PAGES_PER_RUN; page++) {
		const { items, hasMore } = await recordsOf(ctx).query({ where, limit: 100 });
		if (items.length > 0) await recordsOf(ctx).deleteMany(items.map(({ id }) => id));
		if (!hasMore) return;
	}
}
