import { type CommandDef, defineCommand } from "citty";

import { command, jsonFlag } from "../define.js";

const dirFlag = {
	dir: { type: "string", default: ".", valueHint: "folder", description: "The plugin's folder" },
} as const;

// Each command loads its own code, so that no other command waits for a bundler or a sandbox.
const init = command(
	{ name: "init", description: "Start a plugin, with a README and a test" },
	{
		name: { type: "positional", required: false, description: "Its name, or an empty folder" },
		id: { type: "string", description: "Its id, if that is not the folder's name" },
		native: { type: "boolean", description: "Make a native plugin, not a sandboxed one" },
		author: { type: "string", valueHint: "name", description: "Who makes it" },
		email: {
			type: "string",
			valueHint: "address",
			description: "Where to report a security fault",
		},
		license: { type: "string", default: "MIT", description: "Its licence" },
		...jsonFlag,
	},
	async (args) => (await import("./plugin/init.js")).initPlugin(args),
);

const bundle = command(
	{ name: "bundle", description: "Check a sandboxed plugin, and pack it as a .tar.gz file" },
	{
		...dirFlag,
		"out-dir": {
			type: "string",
			alias: "o",
			default: "dist",
			valueHint: "folder",
			description: "Where to write, as seen from the plugin's folder",
		},
		"validate-only": { type: "boolean", description: "Check it, and write nothing" },
		...jsonFlag,
	},
	async ({ dir, json, "out-dir": outDir, "validate-only": validateOnly }) => {
		const { bundlePlugin } = await import("./plugin/bundle.js");
		await bundlePlugin({ dir, json, outDir: validateOnly ? undefined : outDir });
	},
);

const validate = command(
	{ name: "validate", description: "Check a sandboxed plugin as bundle does, and write nothing" },
	{ ...dirFlag, ...jsonFlag },
	async (args) => (await import("./plugin/bundle.js")).bundlePlugin(args),
);

const publish = command(
	{ name: "publish", description: "Audit a bundle, and add it to a marketplace's folder" },
	{
		bundle: {
			type: "positional",
			required: false,
			description: "The .tar.gz file. Without one, the plugin in --dir is bundled",
		},
		...dirFlag,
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
	subCommands: { init, bundle, validate, publish },
});
