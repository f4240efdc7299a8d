import { sql } from "kysely";
import * as z from "zod";

import { Topic } from "../../cache/topics.js";
import { newId } from "../../database/new-id.js";
import { refuse } from "../../errors.js";
import { nextRun } from "../tasks/schedule.js";
import { type HostMethods, method } from "./method.js";

const MAX_TASKS = 1000;
const MAX_DATA_LENGTH = 16 * 1024;

const name = z
	.string()
	.max(128)
	.regex(/^[a-zA-Z][\w-]*$/, "Must start with a letter, and go on with letters, digits, _ or -.");

const task = z.object({
	schedule: z.string().trim().max(200),
	data: z
		.record(z.string(), z.unknown())
		.transform((data) => JSON.stringify(data))
		.refine(
			(json) => json.length <= MAX_DATA_LENGTH,
			"Is over 16 KiB. Keep it in storage, and give its id.",
		)
		.nullish(),
});

export const cronMethods: HostMethods = {
	"cron.schedule": method({ takes: { name, task } }, (args, { site: { store }, plugin }) =>
		store.write(async (batch) => {
			const { id } = plugin.manifest;
			const { schedule, data = null } = args.task;
			const due = nextRun(schedule, batch.now) ?? refuse("schedule", "Has no time left to run at.");
			const others = sql<{
				total: number;
			}>`select count(*) as total from _emdash_plugin_tasks where plugin_id = ${id} and name <> ${args.name}`;
			if (((await others.execute(batch.db)).rows[0]?.total ?? 0) >= MAX_TASKS) {
				refuse("name", `A plugin may have ${MAX_TASKS} tasks. Cancel one first.`);
			}
			const row = { schedule, data, due_at: due, try_at: due, tries: 0, token: newId() };
			batch.add(
				batch.db
					.insertInto("_emdash_plugin_tasks")
					.values({ plugin_id: id, name: args.name, ...row })
					.onConflict((conflict) => conflict.columns(["plugin_id", "name"]).doUpdateSet(row)),
			);
			batch.touch(Topic.pluginTasks);
		}),
	),

	"cron.cancel": method({ takes: { name } }, (args, { site: { store }, plugin }) =>
		store.write((batch) => {
			const own = { plugin_id: plugin.manifest.id, name: args.name };
			batch.add(batch.db.deleteFrom("_emdash_plugin_tasks").where((where) => where.and(own)));
			batch.touch(Topic.pluginTasks);
		}),
	),

	"cron.list": method({ takes: {} }, (_args, { site: { store }, plugin }) =>
		store.db
			.selectFrom("_emdash_plugin_tasks")
			.select(["name", "schedule", "due_at as nextRunAt", "last_run_at as lastRunAt"])
			.where("plugin_id", "=", plugin.manifest.id)
			.orderBy("due_at")
			.orderBy("name")
			.execute(),
	),
};
