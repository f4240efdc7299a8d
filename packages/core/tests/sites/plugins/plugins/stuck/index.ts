import { definePlugin } from "emdash";

export const createPlugin = () =>
	definePlugin({
		id: "stuck",
		name: "Stuck",
		version: "1.0.0",
		hooks: {
			async "plugin:install"(_event, ctx) {
				if (!(await ctx.kv.get("settings:licence"))) throw new Error("There is no licence.");
			},
		},
		admin: { settingsSchema: { licence: { type: "string", label: "Licence" } } },
	});
