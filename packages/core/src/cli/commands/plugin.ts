import { type CommandDef, defineCommand } from "citty";

// Each command loads its own code, so that no other command waits for a bundler or a sandbox.
export const pluginCommand: CommandDef = defineCommand({
	meta: { name: "plugin", description: "Make a plugin, and publish it" },
	subCommands: {},
});
