import { Topic } from "../../cache/topics.js";
import { newId } from "../../database/new-id.js";
import type { Store } from "../../database/store.js";
import type { PluginTaskRow } from "../../database/tables/plugins.js";
import type { Plugin, PluginSite } from "../plugin.js";
import { runHook } from "../run.js";
import type { DueTask } from "./due.js";
import { nextRun, runsOnce } from "./schedule.js";

const MAX_TRIES = 5;
const FIRST_RETRY_MS = 60_000;
/** After this, beyond its hook's time-out, the process that ran a task has died. */
const ABANDONED_AFTER_MS = 30_000;

function later(now: string, ms: number): string {
	return new Date(Date.parse(now) + ms).toISOString();
}

/** Changes a task, or removes it if `change` gives nothing, unless it was written since it was seen. */
function changeTask(
	store: Store,
	{ plugin_id, name, token }: DueTask,
	change: (task: PluginTaskRow, now: string) => Partial<PluginTaskRow> | undefined,
): Promise<PluginTaskRow | undefined> {
	const seen = { plugin_id, name, token };
	return store.write(async (batch) => {
		const { db } = batch;
		const task = await db
			.selectFrom("_emdash_plugin_tasks")
			.selectAll()
			.where((where) => where.and(seen))
			.executeTakeFirst();
		if (!task) return undefined;
		const changes = change(task, batch.now);
		const after = changes && { ...task, ...changes, token: newId() };
		batch.guardRow("_emdash_plugin_tasks", seen);
		batch.add(
			after
				? db
						.updateTable("_emdash_plugin_tasks")
						.set(after)
						.where((where) => where.and(seen))
				: db.deleteFrom("_emdash_plugin_tasks").where((where) => where.and(seen)),
		);
		batch.touch(Topic.pluginTasks);
		return after;
	});
}

/** A single run that failed is tried again, ever later. A repeating task waits for its next time. */
function afterRun(
	task: PluginTaskRow,
	now: string,
	hasFailed: boolean,
): Partial<PluginTaskRow> | undefined {
	if (runsOnce(task.schedule)) {
		const isOver = !hasFailed || task.tries >= MAX_TRIES;
		return isOver ? undefined : { try_at: later(now, FIRST_RETRY_MS * 2 ** (task.tries - 1)) };
	}
	const next = nextRun(task.schedule, now);
	return next === undefined ? undefined : { due_at: next, try_at: next, tries: 0 };
}

/** One process gets to run it. If that one dies midway, another runs it again. */
export async function runTask(site: PluginSite, plugin: Plugin, due: DueTask): Promise<void> {
	const lease = (plugin.manifest.hooks.cron?.timeout ?? 0) + ABANDONED_AFTER_MS;
	const task = await changeTask(site.store, due, ({ tries }, now) => ({
		tries: tries + 1,
		try_at: later(now, lease),
		last_run_at: now,
	}));
	if (!task) return;
	const data: unknown = task.data === null ? undefined : JSON.parse(task.data);
	const hasFailed = await runHook(site, plugin, "cron", {
		name: task.name,
		data,
		scheduledAt: task.due_at,
	}).then(
		() => false,
		() => true,
	);
	await changeTask(site.store, task, (current, now) => afterRun(current, now, hasFailed));
}
