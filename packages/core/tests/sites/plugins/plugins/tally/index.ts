import { definePlugin } from "emdash";

export const createPlugin = () =>
	definePlugin({
		id: "tally",
		version: "1.0.0",
		capabilities: ["read:content"],
		routes: { posts: { handler: async (ctx) => ({ count: await ctx.content?.count("posts") }) } },
		admin: { widgets: [{ id: "posts", title: "Tally", size: "half" }] },
	});
