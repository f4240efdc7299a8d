import type { SandboxedPlugin } from "emdash/plugin";

import { noteEntry, noteUpload } from "./note.js";
import { deleteOldRecords } from "./retention.js";
import { answerAdmin } from "./screens.js";

const plugin: SandboxedPlugin = {
	hooks: {
		"plugin:activate": (_event, ctx) => ctx.cron.schedule("prune", { schedule: "@hourly" }),
		cron: { timeout: 60_000, handler: (_event, ctx) => deleteOldRecords(ctx) },

		"content:afterSave": (event, ctx) =>
			noteEntry(event.isNew ? "created" : event.isAutosave ? "autosaved" : "saved", event, ctx),
		"content:afterPublish": (event, ctx) => noteEntry("published", event, ctx),
		"content:afterUnpublish": (event, ctx) => noteEntry("unpublished", event, ctx),
		"content:afterSchedule": (event, ctx) => noteEntry("scheduled", event, ctx),
		"content:afterUnschedule": (event, ctx) => noteEntry("unscheduled", event, ctx),
		"content:afterRestore": (event, ctx) => noteEntry("restored", event, ctx),
		"content:afterDelete": (event, ctx) =>
			noteEntry(event.permanent ? "deleted" : "trashed", event, ctx),
		"media:afterUpload": noteUpload,
	},
	routes: { admin: ({ input }, ctx) => answerAdmin(input, ctx) },
};

export default plugin;
