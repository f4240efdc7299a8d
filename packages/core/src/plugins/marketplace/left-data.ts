import { sql } from "kysely";

import { Topic } from "../../cache/topics.js";
import { EmDashError } from "../../errors.js";
import { planErasure } from "../data/erase.js";
import type { MarketSite } from "./site.js";

/** Of plugins that were uninstalled with their data kept, or taken out of the config. */
export async function listLeftData({
	store,
	plugins,
}: MarketSite): Promise<{ id: string; bytes: number }[]> {
	const present = new Set((await plugins.list()).map(({ plugin }) => plugin.manifest.id));
	const rows = await store.db
		.selectFrom("_emdash_plugins")
		.select(["id", "stored_bytes as bytes"])
		.where("checksum", "is", null)
		.where("stored_bytes", ">", 0)
		.orderBy("id")
		.execute();
	return rows.filter(({ id }) => !present.has(id));
}

export function deleteLeftData(site: MarketSite, id: string): Promise<void> {
	return site.store.write(async (batch) => {
		const { db } = batch;
		const row = await db
			.selectFrom("_emdash_plugins")
			.select("checksum")
			.where("id", "=", id)
			.executeTakeFirst();
		if (row?.checksum || (await site.plugins.find(id))) {
			throw new EmDashError(`The plugin "${id}" is still here, and needs its data.`, "CONFLICT");
		}
		if (!row) throw new EmDashError(`No plugin "${id}" has left data.`, "NOT_FOUND");
		batch.guardRow("_emdash_plugins", { id });
		batch.guard(sql`(select checksum from _emdash_plugins where id = ${id}) is null`);
		planErasure(batch, id, { keepsData: false });
		batch.add(db.deleteFrom("_emdash_plugins").where("id", "=", id));
		batch.touch(Topic.plugins);
	});
}
