import { definePlugin } from "emdash";

export const createPlugin = () =>
	definePlugin({
		id: "broken",
		name: "Butterfingers",
		version: "1.0.0",
		capabilities: ["users:read"],
		hooks: { "comment:moderate": async () => ({ status: "spam" }) },
		routes: { drop: { handler: () => Promise.reject(new Error("Dropped <b>it</b>.")) } },
		admin: {
			pages: [{ path: "/", label: "Slippery page" }],
			widgets: [{ id: "slip", title: "Slippery widget" }],
			fieldWidgets: [{ name: "fragile", label: "Fragile box", fieldTypes: ["string"] }],
		},
	});
