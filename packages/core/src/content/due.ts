import { sql } from "kysely";

import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import { loadModels, tableOf } from "../schema/model.js";

const DUE_PER_STEP = 50;

interface Schedule {
	collection: string;
	id: string;
	at: string;
}

/** The first few schedules of each collection. Cached, so looking costs no query until one changes. */
function upcoming(store: Store): Promise<Schedule[]> {
	return store.cached("upcoming", [Topic.schema, Topic.schedule], async () => {
		const found = [];
		for (const model of await loadModels(store)) {
			const rows = await store.db
				.selectFrom(tableOf(model))
				.select(["id", "scheduled_at"])
				.where(sql<boolean>`scheduled_at is not null`)
				.orderBy("scheduled_at", (order) => order.asc().nullsFirst())
				.limit(DUE_PER_STEP)
				.execute();
			found.push(
				...rows.map((row) => ({
					collection: model.slug,
					id: String(row.id),
					at: String(row.scheduled_at),
				})),
			);
		}
		return found;
	});
}

export async function dueEntries(store: Store): Promise<Schedule[]> {
	const now = new Date().toISOString();
	return (await upcoming(store)).filter(({ at }) => at <= now);
}
