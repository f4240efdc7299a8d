import { type CommandDef, defineCommand } from "citty";

import { command, jsonFlag } from "../define.js";

// Each command loads its own code, so that no other command waits for a bundler or a sandbox.
const publish = command(
	{ name: "publish", description: "Audit a bundle, and add it to a marketplace's folder" },
	{
		bundle: { type: "positional", required: true, description: "The .tar.gz file" },
		to: {
			type: "string",
			required: true,
			valueHint: "folder",
			description: "The marketplace's folder. It is made if need be",
		},
		...jsonFlag,
	},
	async (args) => (await import("./plugin/publish.js")).publishPlugin(args),
);

export const pluginCommand: CommandDef = defineCommand({
	meta: { name: "plugin", description: "Make a plugin, and publish it" },
	subCommands: { publish },
});
