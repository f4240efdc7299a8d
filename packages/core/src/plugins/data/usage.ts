import { type RawBuilder, sql } from "kysely";

import type { Batch } from "../../database/batch.js";
import { EmDashError } from "../../errors.js";
import type { Plugin } from "../plugin.js";

const SANDBOX_LIMIT = { bytes: 50 * 1024 * 1024, name: "50 MiB" };
/** So that a great many empty rows count too. */
const BYTES_PER_ROW = 64;

export function bytesOfRow(...texts: string[]): number {
	return BYTES_PER_ROW + new TextEncoder().encode(texts.join("")).length;
}

interface Write {
	added: number;
	table: "_emdash_plugin_values" | "_emdash_plugin_documents";
	/** Picks the plugin's rows that the write replaces or removes. */
	replaced: RawBuilder<boolean>;
}

/**
 * Counts a write against the plugin's limit. It goes first in its batch: by holding the plugin's row
 * it keeps the count exact, and lets nothing be written once the plugin is uninstalled.
 */
export async function planUsage(batch: Batch, plugin: Plugin, write: Write): Promise<void> {
	const { id } = plugin.manifest;
	const freed = sql<number>`(select coalesce(sum(bytes), 0) from ${sql.id(write.table)} where plugin_id = ${id} and ${write.replaced})`;
	const row = await batch.db
		.selectFrom("_emdash_plugins")
		.select(["stored_bytes", freed.as("freed")])
		.where("id", "=", id)
		.executeTakeFirst();
	if (!row) throw new EmDashError("The plugin has been uninstalled.", "NOT_FOUND");
	const growth = write.added - Number(row.freed);
	const isLimited = plugin.isSandboxed && growth > 0;
	if (isLimited && row.stored_bytes + growth > SANDBOX_LIMIT.bytes) {
		const message = `A sandboxed plugin may store ${SANDBOX_LIMIT.name}, and this would pass that. Delete something first.`;
		throw new EmDashError(message, "PAYLOAD_TOO_LARGE");
	}
	batch.guardRow("_emdash_plugins", { id });
	batch.add(
		batch.db
			.updateTable("_emdash_plugins")
			.set({ stored_bytes: sql`stored_bytes + ${write.added} - ${freed}` })
			.where("id", "=", id),
	);
	if (!isLimited) return;
	batch.guard(
		sql`(select stored_bytes from _emdash_plugins where id = ${id}) <= ${SANDBOX_LIMIT.bytes}`,
	);
}
