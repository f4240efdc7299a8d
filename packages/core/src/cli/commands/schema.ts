import { type CommandDef, defineCommand } from "citty";

import { EmDashValidationError, summarize } from "../../errors.js";
import { readJsonFile } from "../../files/json-file.js";
import { countEntries } from "../../remodel/survey.js";
import type { Seed } from "../../seed/format.js";
import type { ModelChange } from "../../seed/model-changes.js";
import { applyModel, diffModel, type ModelDiff } from "../../seed/sync-model.js";
import { readSeed } from "../../seed/validate.js";
import { command, jsonFlag, print } from "../define.js";
import {
	type DatabaseFlags,
	databaseFlags,
	withDatabase,
	workingFolder,
} from "../local-database.js";
import { seedArgument, seedPath } from "../seed-file.js";

const SIGNS = { add: "+", change: "~", remove: "-" };
const LINE_WIDTH = 100;

function loadSeed(args: DatabaseFlags & { file?: string }): Seed {
	const path = seedPath(workingFolder(args), args.file);
	const { seed, errors } = readSeed(readJsonFile(path));
	if (seed) return seed;
	throw new EmDashValidationError(`${path} is not valid.\n${summarize(errors)}`);
}

function describeChange({ action, collection, field, properties = [] }: ModelChange): string[] {
	return [
		`${SIGNS[action]} ${collection}${field ? `.${field}` : ""}`,
		...properties.map(({ name, from, to }) => {
			const [old, wanted] = [from, to].map((value) =>
				value === null ? "unset" : JSON.stringify(value),
			);
			const line = `    ${name}: ${old} → ${wanted}`;
			return line.length > LINE_WIDTH ? `    ${name}:\n      ${old}\n    → ${wanted}` : line;
		}),
	];
}

function section(title: string, lines: readonly string[]): string[] {
	return lines.length > 0 ? ["", `${title}:`, ...lines.map((line) => `  ${line}`)] : [];
}

function report(diff: ModelDiff, isApplied: boolean): string {
	if (diff.changes.length === 0) return "The database has the seed's model already.";
	const affected = Object.entries(diff.affected).map(
		([slug, total]) => `${slug}: ${countEntries(total)}`,
	);
	return [
		...diff.changes.flatMap(describeChange),
		...section("Affected", affected),
		...section("Note", diff.warnings),
		...section(isApplied ? "Deleted" : "Would be deleted, with --allow-data-loss", diff.losses),
		...section("Cannot be applied", diff.obstacles),
		...(isApplied ? ["", "Applied."] : []),
	].join("\n");
}

const diff = command(
	{ name: "diff", description: "Show how the database's model differs from a seed's" },
	{ ...seedArgument, ...databaseFlags, ...jsonFlag },
	async (args) => {
		const seed = loadSeed(args);
		const result = await withDatabase(args, (store) => diffModel(store, seed));
		print(args, result, report(result, false));
	},
);

const apply = command(
	{ name: "apply", description: "Give the database a seed's model: all of it, or none of it" },
	{
		...seedArgument,
		"allow-data-loss": {
			type: "boolean",
			description: "Also remove the collections and fields that hold data",
		},
		...databaseFlags,
		...jsonFlag,
	},
	async (args) => {
		const seed = loadSeed(args);
		const allowsDataLoss = args["allow-data-loss"] === true;
		const result = await withDatabase(args, (store) => applyModel(store, seed, allowsDataLoss));
		print(args, result, report(result, true));
	},
);

export const schemaCommand: CommandDef = defineCommand({
	meta: { name: "schema", description: "Keep the database's model in step with a seed" },
	subCommands: { diff, apply },
});
