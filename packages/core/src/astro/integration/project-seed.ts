import type { AstroIntegrationLogger } from "astro";

import { messageOf } from "../../errors.js";
import { readJsonFile } from "../../files/json-file.js";
import { findSeedFiles } from "../../seed/discover.js";
import { validateSeed } from "../../seed/validate.js";

/** The first of the project's seeds that parses. What is wrong with any of them is logged. */
export function loadProjectSeed(
	root: string,
	logger: AstroIntegrationLogger,
	watch: (path: string) => void,
): unknown {
	for (const path of findSeedFiles(root)) {
		watch(path);
		try {
			const seed = readJsonFile(path);
			const { errors } = validateSeed(seed);
			if (errors.length > 0) logger.error(`${path} is not a valid seed:\n${errors.join("\n")}`);
			return seed;
		} catch (error) {
			logger.error(`This seed is passed over. ${messageOf(error)}`);
		}
	}
	return undefined;
}
