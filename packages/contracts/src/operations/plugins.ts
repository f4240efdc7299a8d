import * as z from "zod";

import { pluginInfo, settingsSchema } from "../model/plugin.js";
import { noInput, operation } from "./operation.js";

const target = z.object({ id: z.string() });
const item = z.object({ item: pluginInfo });

const settings = z.object({
	schema: settingsSchema,
	values: z.record(z.string(), z.unknown()).describe("With defaults, and without secrets."),
	secretsSet: z.record(z.string(), z.boolean()),
});

const exclusiveHook = z.object({
	hookName: z.string(),
	providers: z.array(z.object({ pluginId: z.string() })),
	selectedPluginId: z
		.string()
		.nullable()
		.describe("The one that was chosen, or else the only one."),
});

export const pluginOperations = {
	pluginList: operation("GET admin/plugins", {
		summary: "List the plugins",
		input: noInput,
		output: z.object({ items: z.array(pluginInfo) }),
		access: "plugins:read",
		scope: "admin",
	}),
	pluginGet: operation("GET admin/plugins/:id", {
		summary: "Read about a plugin",
		input: target,
		output: item,
		access: "plugins:read",
		scope: "admin",
	}),
	pluginEnable: operation("POST admin/plugins/:id/enable", {
		summary: "Switch a plugin on",
		input: target,
		output: item,
		access: "plugins:manage",
		scope: "admin",
	}),
	pluginDisable: operation("POST admin/plugins/:id/disable", {
		summary: "Switch a plugin off. Its data stays",
		input: target,
		output: item,
		access: "plugins:manage",
		scope: "admin",
	}),
	pluginGetSettings: operation("GET admin/plugins/:id/settings", {
		summary: "Read a plugin's settings",
		input: target,
		output: settings,
		access: "plugins:manage",
		scope: "admin",
	}),
	pluginUpdateSettings: operation("PUT admin/plugins/:id/settings", {
		summary: "Change some of a plugin's settings",
		input: target.extend({
			values: z.record(z.string(), z.unknown()).describe("null clears one."),
		}),
		output: settings,
		access: "plugins:manage",
		scope: "admin",
	}),
	pluginListProviders: operation("GET admin/hooks/exclusive", {
		summary: "List the hooks that one plugin alone answers, and the plugins that offer to",
		input: noInput,
		output: z.object({ items: z.array(exclusiveHook) }),
		access: "settings:manage",
		scope: "admin",
	}),
	pluginChooseProvider: operation("PUT admin/hooks/exclusive/:hook", {
		summary: "Choose the plugin that answers an exclusive hook",
		input: z.object({ hook: z.string(), pluginId: z.string().nullable() }),
		output: exclusiveHook,
		access: "settings:manage",
		scope: "admin",
	}),
};
