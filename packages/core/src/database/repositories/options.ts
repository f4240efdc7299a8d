import { Topic } from "../../cache/topics.js";
import type { Batch } from "../batch.js";
import type { Store } from "../store.js";

/** The options whose names start with `prefix`, by the rest of their name. */
export async function readOptions(store: Store, prefix: string): Promise<Record<string, unknown>> {
	const rows = await store.cached("options", [Topic.options], () =>
		store.db.selectFrom("_emdash_options").selectAll().execute(),
	);
	return Object.fromEntries(
		rows
			.filter(({ name }) => name.startsWith(prefix))
			.map(({ name, value }) => [name.slice(prefix.length), JSON.parse(value)]),
	);
}

/** `null` removes the option. */
export function planOption(batch: Batch, name: string, value: unknown): void {
	const row = { name, value: JSON.stringify(value) };
	batch.add(
		value === null
			? batch.db.deleteFrom("_emdash_options").where("name", "=", name)
			: batch.db
					.insertInto("_emdash_options")
					.values(row)
					.onConflict((conflict) => conflict.column("name").doUpdateSet({ value: row.value })),
	);
	batch.touch(Topic.options);
}

/** Of two at once, the second fails on the key, and finds the first one's value when it is planned again. */
export function planNewOption(batch: Batch, name: string, value: unknown): void {
	batch.add(batch.db.insertInto("_emdash_options").values({ name, value: JSON.stringify(value) }));
	batch.touch(Topic.options);
}
