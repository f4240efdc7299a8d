import { statSync } from "node:fs";
import { join } from "node:path";

import { isRecord, ownValue, readInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { EmDashValidationError } from "../../errors.js";
import { readJsonFile } from "../../files/json-file.js";

export const PACKAGE_FILE = "package.json";

const EXTENSIONS = [".ts", ".mts", ".tsx", ".js", ".mjs"];

const packageJson = z.looseObject({ version: z.string().optional(), main: z.string().optional() });

export type Package = z.output<typeof packageJson>;

/** Gives what a file holds, if it fits the schema. Each error names the file and the key. */
export function parseFile<Schema extends z.ZodType>(
	path: string,
	schema: Schema,
	written: unknown,
): z.output<Schema> {
	const { value, issues } = readInput(schema, written);
	if (!issues) return value;
	throw new EmDashValidationError(
		issues.map(({ path: key, message }) => ({
			path: [],
			message: [path, key.join("."), message].filter(Boolean).join(": "),
		})),
	);
}

export function readPackage(folder: string): Package {
	const path = join(folder, PACKAGE_FILE);
	return parseFile(path, packageJson, readJsonFile(path));
}

export function isFile(path: string): boolean {
	return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The module with this path, but for its extension. */
export function findModule(folder: string, stem: string): string | undefined {
	return EXTENSIONS.map((extension) => join(folder, stem + extension)).find(isFile);
}

function targetsOf(entry: unknown): string[] {
	if (typeof entry === "string") return /\.d\.[cm]?ts$/.test(entry) ? [] : [entry];
	return typeof entry === "object" && entry ? Object.values(entry).flatMap(targetsOf) : [];
}

/** The file behind an export. Its source comes first, since what was built may be stale or missing. */
export function exportedFile(
	folder: string,
	{ exports, main }: Package,
	subpath: string,
): string | undefined {
	const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith("."));
	const targets = targetsOf(ownValue(hasSubpaths ? exports : { ".": exports ?? main }, subpath));
	const stems = targets.map((target) =>
		target.replace(/^(?:\.\/)?(?:dist|build|lib|out)\//, "src/").replace(/\.[cm]?[jt]sx?$/, ""),
	);
	const [source] = stems.flatMap((stem) => findModule(folder, stem) ?? []);
	return source ?? targets.map((target) => join(folder, target)).find(isFile);
}
