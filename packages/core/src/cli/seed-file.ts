import { resolve } from "node:path";

import { EmDashValidationError } from "../errors.js";
import { findSeedFiles } from "../seed/discover.js";

export const seedArgument = {
	file: {
		type: "positional",
		required: false,
		description: "The seed. Otherwise the project's own",
	},
} as const;

export function seedPath(folder: string, given: string | undefined): string {
	const path = given === undefined ? findSeedFiles(folder)[0] : resolve(folder, given);
	if (path) return path;
	throw new EmDashValidationError(
		'There is no seed here. Name a file, or add .emdash/seed.json, seed/seed.json or "emdash.seed" in package.json.',
	);
}
