import { isAbsolute, join } from "node:path";

import { writeAll } from "../../../files/write-all.js";
import { inKib } from "../../../plugins/bundle/files.js";
import { buildPlugin } from "../../../plugins/project/build.js";
import { print } from "../../define.js";

interface Arguments {
	dir: string;
	/** From the plugin's folder. Without it, nothing is written. */
	outDir?: string;
	json?: boolean;
}

export async function bundlePlugin(args: Arguments): Promise<void> {
	const { dir, outDir } = args;
	const { id, version, files, archive, archiveName, modules, warnings } = await buildPlugin(dir);
	for (const { message } of warnings) console.error(`Warning: ${message}`);
	const sizes = [...files].map(([name, { length }]) => ({ name, bytes: length }));
	const result = { id, version, files: sizes, warnings: warnings.map(({ message }) => message) };
	const contents = sizes.map(({ name, bytes }) => `  ${name} (${inKib(bytes)})`).join("\n");
	if (outDir === undefined) {
		print(args, result, `${id} ${version} is valid. Its bundle would hold:\n${contents}`);
		return;
	}
	const folder = isAbsolute(outDir) ? outDir : join(dir, outDir);
	writeAll(folder, [...modules, [archiveName, archive]]);
	const bundle = join(folder, archiveName);
	print(args, { ...result, bundle }, `Wrote ${bundle}, which holds:\n${contents}`);
}
