import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { EmDashValidationError, messageOf } from "../errors.js";

/** Writes files below a folder, which is made if need be. If one cannot be written, none is. */
export function writeAll(folder: string, files: Iterable<[string, Uint8Array | string]>): void {
	const made: string[] = [];
	try {
		const staged = [...files].map(([name, content]) => {
			const path = join(folder, name);
			const temporary = `${path}.${process.pid}.part`;
			const first = mkdirSync(dirname(path), { recursive: true });
			made.push(first ?? temporary);
			if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
				throw new Error(`${name} is a folder.`);
			}
			writeFileSync(temporary, content);
			return { temporary, path };
		});
		for (const { temporary, path } of staged) renameSync(temporary, path);
	} catch (error) {
		for (const path of made) rmSync(path, { recursive: true, force: true });
		throw new EmDashValidationError(`${folder} cannot be written to: ${messageOf(error)}`);
	}
}
