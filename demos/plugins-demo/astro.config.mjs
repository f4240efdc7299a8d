import node from "@astrojs/node";
import auditLog from "@emdash-cms/plugin-audit-log";
import { fieldKitPlugin } from "@emdash-cms/plugin-field-kit";
import { formsPlugin } from "@emdash-cms/plugin-forms";
import webhookNotifier from "@emdash-cms/plugin-webhook-notifier";
import { defineConfig } from "astro/config";
import emdash, { pageCache } from "emdash/astro";

const forms = formsPlugin({
	forms: [
		{
			id: "booking",
			name: "Book a class",
			submitLabel: "Ask for a place",
			confirmation: "Thank you. We will write to you within a day.",
			fields: [
				{ id: "name", kind: "text", label: "Name", required: true },
				{ id: "email", kind: "email", label: "Email", required: true },
				{
					id: "class",
					kind: "radio",
					label: "Class",
					required: true,
					options: ["Bread, on Tuesday", "Soups, on Thursday", "Puddings, on Saturday"],
				},
				{ id: "diet", kind: "textarea", label: "Anything you cannot eat?" },
			],
		},
	],
});

export default defineConfig({
	output: "server",
	adapter: node({ mode: "standalone" }),
	// EmDash keeps sign-ins in its database, and Astro's own sessions would want a folder on disk.
	session: false,
	cache: { provider: pageCache() },
	integrations: [
		emdash({
			plugins: [fieldKitPlugin(), forms, auditLog],
			sandboxed: [webhookNotifier],
			// The site hosts its own, from public/marketplace.
			marketplace: "http://localhost:4321/marketplace/",
		}),
	],
});
