import type { SandboxedPlugin } from "emdash/plugin";

import { answerAdmin } from "./admin-route.js";
import { announceEntry, announceUpload } from "./announce.js";
import { REPLY_TIME_LIMIT_MS } from "./post.js";
import { deliver, SWEEP, sweep } from "./queue.js";

const plugin: SandboxedPlugin = {
	hooks: {
		"plugin:activate": (_event, ctx) => ctx.cron.schedule(SWEEP, { schedule: "* * * * *" }),
		cron: {
			timeout: 2 * REPLY_TIME_LIMIT_MS,
			handler: ({ name }, ctx) => (name === SWEEP ? sweep(ctx) : deliver(ctx, name)),
		},

		async "content:afterSave"(event, ctx) {
			if (event.isNew) await announceEntry("created", event, ctx);
			else if (!event.isAutosave) await announceEntry("saved", event, ctx);
		},
		"content:afterPublish": (event, ctx) => announceEntry("published", event, ctx),
		"content:afterUnpublish": (event, ctx) => announceEntry("unpublished", event, ctx),
		"content:afterSchedule": (event, ctx) => announceEntry("scheduled", event, ctx),
		"content:afterUnschedule": (event, ctx) => announceEntry("unscheduled", event, ctx),
		"content:afterRestore": (event, ctx) => announceEntry("restored", event, ctx),
		"content:afterDelete": (event, ctx) =>
			announceEntry(event.permanent ? "deleted" : "trashed", event, ctx),
		"media:afterUpload": announceUpload,
	},
	routes: { admin: ({ input }, ctx) => answerAdmin(input, ctx) },
};

export default plugin;
