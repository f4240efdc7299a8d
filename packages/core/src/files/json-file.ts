import { readFileSync } from "node:fs";

import { isRecord } from "@emdash-cms/contracts";

import { EmDashValidationError, messageOf } from "../errors.js";
import { parseJsonBytes } from "./saved-text.js";

const FILE_PROBLEMS: ReadonlyMap<unknown, string> = new Map([
	["ENOENT", "There is no such file."],
	["EISDIR", "This is a folder. Name a file in it."],
	["EACCES", "This user may not read the file."],
]);

/** Gives what `read` makes of a file that a user named. An error names the file. */
export function readNamedFile<Value>(path: string, read: (path: string) => Value): Value {
	try {
		return read(path);
	} catch (error) {
		const problem = FILE_PROBLEMS.get(isRecord(error) && error.code) ?? messageOf(error);
		throw new EmDashValidationError(`${path}: ${problem}`);
	}
}

/** Reads JSON as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJsonFile(path: string): unknown {
	return readNamedFile(path, () => parseJsonBytes(readFileSync(path)));
}
