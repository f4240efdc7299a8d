import { sql } from "kysely";

import type { Store } from "../database/store.js";
import { EmDashError, EmDashValidationError, refuse } from "../errors.js";
import { loadModels, requireSupport } from "../schema/model.js";
import { dueEntries } from "./due.js";
import { applyEdit } from "./edit.js";
import { type Entry, entryFromRow, type Modelled } from "./entry.js";
import type { EntryHooks } from "./entry-hooks.js";
import { selectRows } from "./find.js";
import { scheduled, unscheduled } from "./transitions.js";
import { changeEntry, type Target } from "./write.js";

const FAILURES_SHOWN = 20;

export function scheduleEntry(
	store: Store,
	target: Target,
	scheduledAt: string,
): Promise<Modelled> {
	return changeEntry(store, target, async (current, now) => {
		requireSupport(current.model, "scheduling");
		if (scheduledAt <= now) {
			const message = "Must be in the future. To go live now, publish.";
			refuse("scheduledAt", message);
		}
		return scheduled(await applyEdit(store, current, { isScheduled: true }, now), scheduledAt);
	});
}

export function unscheduleEntry(store: Store, target: Target): Promise<Modelled> {
	return changeEntry(store, target, ({ entry }) => unscheduled(entry));
}

async function release(store: Store, current: Modelled, now: string): Promise<Entry> {
	const { entry } = current;
	// Another process has been here first, or someone has changed the schedule.
	if (entry.scheduledAt === null || entry.scheduledAt > now) return entry;
	const publishedAt = entry.publishedAt ?? entry.lastPublishedAt ?? entry.scheduledAt;
	return applyEdit(store, current, { status: "published", publishedAt }, now);
}

/** An entry that breaks a rule by now keeps the reason, for the admin to show, and is not tried again. */
async function publishOne(store: Store, target: Target): Promise<void> {
	try {
		await changeEntry(store, target, (current, now) => release(store, current, now));
	} catch (error) {
		if (error instanceof EmDashValidationError) {
			await changeEntry(store, target, ({ entry }, now) =>
				entry.scheduledAt !== null && entry.scheduledAt <= now
					? { ...unscheduled(entry), scheduleError: error.message }
					: entry,
			);
		} else if (!(error instanceof EmDashError && error.code === "NOT_FOUND")) {
			throw error;
		}
	}
}

/** Publishes whatever is due. Any number of processes may do so at once: each entry goes live once. */
export async function publishDueEntries(store: Store, hooks?: EntryHooks): Promise<void> {
	const tried = new Set<string>();
	const faults: unknown[] = [];
	for (;;) {
		const due = (await dueEntries(store)).filter(
			({ collection, id }) => !tried.has(`${collection} ${id}`),
		);
		if (due.length === 0) break;
		for (const { collection, id } of due) {
			tried.add(`${collection} ${id}`);
			await publishOne(store, { collection, id, actorId: null, hooks }).catch((fault) =>
				faults.push(fault),
			);
		}
	}
	// Only now, so that one entry which cannot be written holds up no other.
	if (faults.length > 0) throw faults[0];
}

export async function listFailedSchedules(store: Store): Promise<Modelled[]> {
	const failed: Modelled[] = [];
	for (const model of await loadModels(store)) {
		const rows = await selectRows(store.db, model)
			.where(sql<boolean>`_schedule_error is not null`)
			.limit(FAILURES_SHOWN)
			.execute();
		failed.push(...rows.map((row) => ({ model, entry: entryFromRow(model, row) })));
	}
	return failed;
}
