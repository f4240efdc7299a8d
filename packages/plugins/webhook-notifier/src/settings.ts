import type { PluginContext, PluginDescriptor } from "emdash/plugin";

/** The switches that choose events. */
const SWITCHES = {
	onPublish: { label: "Send when an entry is published or unpublished", default: true },
	onDelete: { label: "Send when an entry is deleted or restored", default: true },
	onSchedule: { label: "Send when an entry is scheduled or unscheduled", default: false },
	onSave: { label: "Send when an entry is created or saved", default: false },
	onUpload: { label: "Send when a file is uploaded", default: false },
} as const;

export type Switch = keyof typeof SWITCHES;

export function settingsSchema(): PluginDescriptor["settingsSchema"] {
	const switches = Object.entries(SWITCHES).map(([key, field]) => [
		key,
		{ type: "boolean", ...field },
	]);
	return {
		url: {
			type: "url",
			label: "Webhook URL",
			description: "Nothing is sent while this is empty.",
			placeholder: "https://example.com/webhook",
		},
		secret: {
			type: "secret",
			label: "Signing secret",
			description: "whsec_ and 24 to 64 bytes in base64. The Webhooks page can make one.",
		},
		content: {
			type: "select",
			label: "Content to include",
			default: "none",
			options: [
				{ value: "none", label: "None" },
				{ value: "published", label: "What is published" },
				{ value: "drafts", label: "What is published, and drafts" },
			],
		},
		...Object.fromEntries(switches),
	};
}

export async function textSetting(
	ctx: PluginContext,
	name: "url" | "secret" | "content",
): Promise<string> {
	return (await ctx.kv.get<string>(`settings:${name}`))?.trim() ?? "";
}

export async function isOn(ctx: PluginContext, name: Switch): Promise<boolean> {
	return (await ctx.kv.get<boolean>(`settings:${name}`)) ?? SWITCHES[name].default;
}
