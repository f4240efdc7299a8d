import { definePlugin, PluginRouteError } from "emdash";

export const createPlugin = () =>
	definePlugin({
		id: "@acme/notes",
		name: "Notes",
		description: "Keeps short notes for the team.",
		version: "1.0.0",
		capabilities: ["content:write", "network:request", "users:read"],
		allowedHosts: ["api.example.com", "*.example.org"],
		hooks: { "comment:moderate": async () => ({ status: "approved" }) },
		routes: {
			list: { handler: async (ctx) => ({ notes: (await ctx.kv.get("notes")) ?? [] }) },
			add: {
				async handler(ctx) {
					if (!(ctx.input as any).text) throw PluginRouteError.badRequest("Write something.");
					const notes = [...((await ctx.kv.get<unknown[]>("notes")) ?? []), ctx.input];
					await ctx.kv.set("notes", notes);
					return { notes };
				},
			},
			settings: { handler: (ctx) => ctx.kv.list("settings:") },
		},
		admin: {
			pages: [
				{ path: "/board", label: "Note board", icon: "list" },
				{ path: "/board/about", label: "About notes", minRole: 50 },
			],
			widgets: [{ id: "count", title: "Notes so far" }],
			fieldWidgets: [{ name: "stars", label: "Stars", fieldTypes: ["integer"] }],
			settingsSchema: {
				token: { type: "secret", label: "API token", description: "From your account." },
				greeting: { type: "string", label: "Greeting", default: "Hello" },
				footer: { type: "string", label: "Footer", multiline: true },
				limit: { type: "number", label: "Limit", default: 10, min: 1, max: 50 },
				loud: { type: "boolean", label: "Announce new notes", default: true },
				order: {
					type: "select",
					label: "Order",
					options: [
						{ value: "new", label: "Newest first" },
						{ value: "old", label: "Oldest first" },
					],
				},
				home: { type: "url", label: "Home page", placeholder: "https://example.com" },
				contact: { type: "email", label: "Contact" },
			},
		},
	});
