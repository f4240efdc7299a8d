import { isRecord } from "@emdash-cms/contracts";

import { EmDashError, messageOf } from "../../errors.js";
import { decodeText, parseJsonBytes } from "../../files/saved-text.js";
import { type PluginManifest, readManifest } from "../manifest.js";
import { type BundleFiles, CODE_FILE, invalidBundle, MANIFEST_FILE } from "./files.js";

export interface Bundle {
	files: BundleFiles;
	manifest: PluginManifest;
	/** The manifest as it is written, with old names and with keys such as `license`. */
	written: Record<string, unknown>;
	code: string;
}

function readFrom<Value>(
	files: BundleFiles,
	path: string,
	read: (bytes: Uint8Array) => Value,
): Value {
	const bytes = files.get(path);
	if (!bytes) throw invalidBundle(`It has no ${path}.`);
	try {
		return read(bytes);
	} catch (error) {
		const problem = messageOf(error);
		// A manifest's error has a heading, and then a line for each key.
		const lines = error instanceof EmDashError ? problem.split("\n").slice(1) : [problem];
		throw invalidBundle(lines.map((line) => `${path}: ${line}`));
	}
}

function manifestIn(bytes: Uint8Array): Pick<Bundle, "manifest" | "written"> {
	const written = parseJsonBytes(bytes);
	if (!isRecord(written)) throw new Error("Must be an object.");
	return { written, manifest: readManifest(written) };
}

function codeIn(bytes: Uint8Array): string {
	const code = decodeText(bytes);
	if (code.trim() === "") throw new Error("The file is empty.");
	if (code.includes("\0")) throw new Error("It has a NUL character in it. Write that as \\0.");
	return code;
}

/** Refuses files without a valid manifest, or without code. */
export function openBundle(files: BundleFiles): Bundle {
	const described = readFrom(files, MANIFEST_FILE, manifestIn);
	return { files, ...described, code: readFrom(files, CODE_FILE, codeIn) };
}
