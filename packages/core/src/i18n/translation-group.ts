import { isStorableText } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import type { Store } from "../database/store.js";
import type { Database } from "../database/types.js";

/**
 * The rows of any row-per-locale table that share a translation group with the row `id`, that one
 * included, by locale. Every family of translation helpers rests on this.
 */
export async function resolveTranslationGroup<Row>(
	{ db }: Store,
	table: keyof Database,
	id: string,
	where: RawBuilder<boolean>,
): Promise<Row[]> {
	if (!isStorableText(id)) return [];
	const group = sql`select translation_group from ${sql.id(table)} where id = ${id}`;
	const query = sql<Row>`select * from ${sql.id(table)} where translation_group = (${group}) and ${where} order by locale`;
	return (await query.execute(db)).rows;
}
