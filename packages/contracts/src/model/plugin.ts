import * as z from "zod";

import { isHttpUrl } from "../href.js";

export const CAPABILITIES = [
	"content:read",
	"content:write",
	"media:read",
	"media:write",
	"users:read",
	"taxonomies:read",
	"menus:read",
	"email:send",
	"network:request",
	"network:request:unrestricted",
	"hooks.email-transport:register",
	"hooks.email-events:register",
	"hooks.page-fragments:register",
] as const;

export type Capability = (typeof CAPABILITIES)[number];

const PLUGIN_ID = /^(?:@[a-z\d-]+\/)?[a-z\d-]+$/;
const SEMVER = /^\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/;

export const pluginId = z
	.string()
	.max(128)
	.regex(PLUGIN_ID, 'Use lower-case letters, digits and hyphens, or "@scope/name".');

export const pluginVersion = z.string().max(64).regex(SEMVER, 'Must be a version like "1.0.0".');

const labelled = { label: z.string(), description: z.string().optional() };
const hinted = { ...labelled, default: z.string().optional(), placeholder: z.string().optional() };

const settingField = z.discriminatedUnion("type", [
	z.object({ type: z.literal("string"), ...hinted, multiline: z.boolean().optional() }),
	z.object({ type: z.literal(["url", "email"]), ...hinted }),
	z.object({ type: z.literal("secret"), ...labelled }),
	z.object({ type: z.literal("boolean"), ...labelled, default: z.boolean().optional() }),
	z.object({
		type: z.literal("number"),
		...labelled,
		default: z.number().optional(),
		min: z.number().optional(),
		max: z.number().optional(),
	}),
	z.object({
		type: z.literal("select"),
		...labelled,
		default: z.string().optional(),
		options: z.array(z.object({ value: z.string(), label: z.string() })),
	}),
]);

export type SettingField = z.output<typeof settingField>;

export const settingsSchema = z.record(z.string(), settingField);

/** What a setting takes. */
export function settingInput(field: SettingField): z.ZodType {
	switch (field.type) {
		case "boolean":
			return z.boolean();
		case "number":
			return z
				.number()
				.min(field.min ?? -Number.MAX_VALUE)
				.max(field.max ?? Number.MAX_VALUE);
		case "select":
			return z.enum(field.options.map(({ value }) => value));
		case "url": {
			const message = 'Must be an address like "https://example.com".';
			return z.string().refine((text) => text === "" || isHttpUrl(text), message);
		}
		case "email": {
			const message = "Must be an e-mail address like you@example.com.";
			return z.string().refine((text) => text === "" || z.regexes.unicodeEmail.test(text), message);
		}
		default:
			return z.string();
	}
}

/** A Block Kit element. The admin checks the rest of it where it is shown. */
const element = z.looseObject({ type: z.string(), action_id: z.string() });

/** Hides it from lower roles. It is the routes that guard the data. */
const minRole = z.number().optional();

const adminPage = z.object({
	/** With a leading slash, whether or not it was given with one. */
	path: z.string().overwrite((path) => path.replace(/^\/*/, "/")),
	label: z.string(),
	icon: z.string().optional(),
	minRole,
});

const dashboardWidget = z.object({
	id: z.string().min(1),
	title: z.string().optional(),
	size: z.enum(["full", "half", "third"]).optional(),
	minRole,
});

const portableTextBlock = z.object({
	type: z.string().min(1),
	...labelled,
	icon: z.string().optional(),
	placeholder: z.string().optional(),
	category: z.string().optional(),
	fields: z.array(element).optional(),
});

const fieldWidget = z.object({
	name: z.string().min(1),
	label: z.string(),
	fieldTypes: z.array(z.string()),
	elements: z.array(element).optional(),
});

/** What a plugin adds to the admin. */
export const pluginAdmin = z.object({
	entry: z.string().optional(),
	settingsSchema: settingsSchema.default({}),
	pages: z.array(adminPage).default([]),
	widgets: z.array(dashboardWidget).default([]),
	portableTextBlocks: z.array(portableTextBlock).default([]),
	fieldWidgets: z.array(fieldWidget).default([]),
});

/** A plugin as the admin's manifest has it. One that is switched off adds nothing. */
export const pluginInManifest = z.object({
	name: z.string(),
	version: z.string(),
	enabled: z.boolean(),
	adminMode: z.enum(["react", "blocks", "none"]),
	imageHosts: z.array(z.string()).describe("Where its Block Kit may load images from unasked."),
	adminPages: z.array(adminPage),
	dashboardWidgets: z.array(dashboardWidget),
	portableTextBlocks: z.array(portableTextBlock),
	fieldWidgets: z.array(fieldWidget),
});

export type PluginInManifest = z.output<typeof pluginInManifest>;

export const pluginInfo = z.object({
	id: z.string(),
	name: z.string(),
	description: z.string().optional(),
	version: z.string(),
	enabled: z.boolean(),
	status: z
		.enum(["active", "inactive", "installing", "failed"])
		.describe("It has failed if its install hook did. Enabling it tries that again."),
	source: z.enum(["config", "marketplace"]),
	sandboxed: z.boolean(),
	capabilities: z.array(z.enum(CAPABILITIES)),
	allowedHosts: z.array(z.string()),
	publicRoutes: z.array(z.string()).describe("The routes that anyone may call."),
	hasAdminPages: z.boolean(),
	hasDashboardWidgets: z.boolean(),
	hasHooks: z.boolean(),
	hasSettings: z.boolean(),
	recentErrors: z
		.array(z.object({ at: z.string(), during: z.string(), message: z.string() }))
		.describe("The latest first. Only for those who may manage plugins."),
});

export type PluginInfo = z.output<typeof pluginInfo>;
