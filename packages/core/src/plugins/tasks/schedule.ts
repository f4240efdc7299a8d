import { toInstant } from "@emdash-cms/contracts";
import { Cron } from "croner";

import { messageOf, refuse } from "../../errors.js";

/** A time is one run. Anything else is a cron expression. */
export function runsOnce(schedule: string): boolean {
	return toInstant(schedule) !== undefined;
}

/** In UTC, so that every server agrees. An expression may have no time left. */
export function nextRun(schedule: string, now: string): string | undefined {
	try {
		return (
			toInstant(schedule) ??
			new Cron(schedule, { utcOffset: 0 }).nextRun(new Date(now))?.toISOString()
		);
	} catch (error) {
		const message = `Must be a cron expression like "0 3 * * *", an alias like "@daily", or an ISO 8601 time. ${messageOf(error)}`;
		refuse("schedule", message);
	}
}
