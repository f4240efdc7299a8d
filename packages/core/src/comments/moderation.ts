import type { User } from "@emdash-cms/auth";
import type { CommentStatus } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import type { CommentRow } from "../database/tables/comments.js";
import { announceModeration } from "./announce.js";
import type { CommentSite } from "./judge.js";

type Standing = Pick<CommentRow, "id" | "entry_id" | "parent_id" | "status">;

function isAmong(batch: Batch, column: string, rows: readonly Standing[]): RawBuilder<boolean> {
	return batch.dialect.flavour.isAnyOf(
		sql.id(column),
		rows.map(({ id }) => id),
	);
}

/** Reads the comments that exist, and guards in one statement that each keeps its status and parent. */
async function readGuarded(batch: Batch, ids: readonly string[]): Promise<Standing[]> {
	const { flavour } = batch.dialect;
	const rows = await batch.db
		.selectFrom("_emdash_comments")
		.select(["id", "entry_id", "parent_id", "status"])
		.where(flavour.isAnyOf(sql.id("id"), ids))
		.execute();
	if (rows.length === 0) return rows;
	const isUnchanged = flavour.isAnyOf(
		sql`(id || ' ' || status || ' ' || coalesce(parent_id, ''))`,
		rows.map((row) => `${row.id} ${row.status} ${row.parent_id ?? ""}`),
	);
	batch.guard(
		sql`(select count(*) from (select 1 from _emdash_comments where ${isAmong(batch, "id", rows)} and ${isUnchanged} ${flavour.lockRows("update")}) as held) = ${sql.lit(rows.length)}`,
	);
	return rows;
}

/** Returns how many of the ids name a comment. */
export async function setCommentStatus(
	site: CommentSite,
	ids: readonly string[],
	status: CommentStatus,
	moderator: User,
): Promise<number> {
	const done = await site.store.write(async (batch) => {
		const rows = await readGuarded(batch, ids);
		const moved = rows.filter((row) => row.status !== status);
		batch.add(
			batch.db
				.updateTable("_emdash_comments")
				.set({ status, updated_at: batch.now })
				.where(isAmong(batch, "id", moved)),
		);
		for (const row of moved) {
			if (row.status === "approved" || status === "approved") {
				batch.touch(Topic.comments(row.entry_id));
			}
		}
		return { found: rows.length, moved };
	});
	await announceModeration(site, done.moved, status, moderator);
	return done.found;
}

/** The nearest ancestor that is not being deleted. */
function heirOf(row: Standing, deleted: ReadonlyMap<string, Standing>): string | null {
	let heir = row.parent_id;
	for (let steps = 0; heir !== null && deleted.has(heir); steps++) {
		if (steps === deleted.size) return null;
		heir = deleted.get(heir)?.parent_id ?? null;
	}
	return heir;
}

/** Replies stay, and move up to where visitors saw them while their parent was hidden. */
export function deleteComments(store: Store, ids: readonly string[]): Promise<number> {
	return store.write(async (batch) => {
		const rows = await readGuarded(batch, ids);
		const deleted = new Map(rows.map((row) => [row.id, row]));
		batch.add(batch.db.deleteFrom("_emdash_comments").where(isAmong(batch, "id", rows)));
		for (const [heir, parents] of Map.groupBy(rows, (row) => heirOf(row, deleted))) {
			batch.add(
				batch.db
					.updateTable("_emdash_comments")
					.set({ parent_id: heir })
					.where(isAmong(batch, "parent_id", parents)),
			);
		}
		for (const row of rows) {
			if (row.status === "approved") batch.touch(Topic.comments(row.entry_id));
		}
		return rows.length;
	});
}
