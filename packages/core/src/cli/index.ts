import { stripVTControlCharacters } from "node:util";

import {
	type CommandDef,
	defineCommand,
	renderUsage,
	runCommand,
	runMain,
	type RunMainOptions,
} from "citty";

import { EmDashError, messageOf } from "../errors.js";
import { VERSION } from "../version.js";
import { authCommand } from "./commands/auth.js";
import { exportSeedCommand } from "./commands/export-seed.js";
import { importCommand } from "./commands/import.js";
import { migrateCommand } from "./commands/migrate.js";
import { pluginCommand } from "./commands/plugin.js";
import { schemaCommand } from "./commands/schema.js";
import { seedCommand } from "./commands/seed.js";

const main: CommandDef = defineCommand({
	meta: { name: "emdash", version: VERSION, description: "Manage an EmDash site" },
	subCommands: {
		seed: seedCommand,
		"export-seed": exportSeedCommand,
		schema: schemaCommand,
		migrate: migrateCommand,
		auth: authCommand,
		import: importCommand,
		plugin: pluginCommand,
	},
});

const ABOUT_FLAGS: ReadonlySet<string> = new Set(["--help", "-h", "--version", "-v"]);

const showUsage: RunMainOptions["showUsage"] = async (command, parent) => {
	const usage = await renderUsage(command, parent);
	console.log(process.stdout.isTTY ? usage : stripVTControlCharacters(usage));
};

/** Returns the exit code. */
export async function runCli(rawArgs: string[]): Promise<number> {
	if (rawArgs.length === 0 || rawArgs.some((argument) => ABOUT_FLAGS.has(argument))) {
		await runMain(main, { rawArgs: rawArgs.length === 0 ? ["--help"] : rawArgs, showUsage });
		return 0;
	}
	try {
		// `runMain` would print a stack trace for a mistake in a file.
		await runCommand(main, { rawArgs });
		return Number(process.exitCode ?? 0);
	} catch (error) {
		const isUsageError = error instanceof Error && error.name === "CLIError";
		if (isUsageError) console.error(`${stripVTControlCharacters(messageOf(error))}\nSee --help.`);
		else console.error(error instanceof EmDashError ? error.message : error);
		return 1;
	}
}
