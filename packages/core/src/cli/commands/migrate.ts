import {
	newerVersionProblem,
	runMigrations,
	surveyMigrations,
} from "../../database/migrations/runner.js";
import { command, jsonFlag, print } from "../define.js";
import { databaseFlags, requireDatabase, withUnmigratedDatabase } from "../local-database.js";

const EXIT_PENDING = 2;
const EXIT_UNKNOWN = 3;

function listed(heading: string, names: readonly string[]): string {
	return [heading, ...names.map((name) => `  ${name}`)].join("\n");
}

export const migrateCommand = command(
	{ name: "migrate", description: "Bring the database up to this version of EmDash" },
	{
		check: { type: "boolean", description: "Change nothing. Exit with 2 if any are pending" },
		status: { type: "boolean", description: "Change nothing, and list what is pending" },
		...databaseFlags,
		...jsonFlag,
	},
	async (args) => {
		const onlyLooks = args.check || args.status;
		if (onlyLooks) requireDatabase(args);
		await withUnmigratedDatabase(args, async (store) => {
			const before = await surveyMigrations(store);
			if (before.unknown.length > 0) {
				print(args, { ...before, executed: [] }, newerVersionProblem(before.unknown));
				process.exitCode = EXIT_UNKNOWN;
				return;
			}
			const executed = onlyLooks ? [] : (await runMigrations(store.db)).applied;
			const after = await surveyMigrations(store);
			const { pending } = after;
			const current =
				executed.length > 0 ? listed("Applied:", executed) : "The database is up to date.";
			print(
				args,
				{ ...after, executed },
				pending.length > 0 ? listed("Pending:", pending) : current,
			);
			if (args.check && pending.length > 0) process.exitCode = EXIT_PENDING;
		});
	},
);
