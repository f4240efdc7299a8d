import type { PluginDescriptor } from "../../../src/plugins/api/definition.ts";
import { pluginFile } from "../../support/plugins.ts";

export const GREETER: PluginDescriptor = {
	id: "greeter",
	version: "1.0.0",
	format: "standard",
	entrypoint: pluginFile("empty"),
	settingsSchema: {
		greeting: { type: "string", label: "Greeting" },
		apiKey: { type: "secret", label: "API key" },
	},
};
