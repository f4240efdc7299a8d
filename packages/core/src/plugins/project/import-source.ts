import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";

import type { Values } from "@emdash-cms/contracts";
import { build, type Plugin } from "rolldown";

/** What is installed stays as it is, and `emdash` is the one that is running. */
const leavePackages: Plugin = {
	name: "emdash:leave-packages",
	async resolveId(specifier, importer, { kind }) {
		if (/^emdash(?:\/|$)/.test(specifier)) {
			return { id: import.meta.resolve(specifier), external: true };
		}
		if (specifier.startsWith(".") || isAbsolute(specifier)) return undefined;
		const found = await this.resolve(specifier, importer, { kind });
		if (!found) this.error(`It imports "${specifier}", which is not installed.`);
		const isInstalled = /[/\\]node_modules[/\\].*\.[cm]?js$/.test(found.id);
		return isInstalled ? { id: pathToFileURL(found.id).href, external: true } : found;
	},
};

/** Runs a module of an author's own, which may be TypeScript, without writing a file. */
export async function importSource(path: string): Promise<Values> {
	const define = Object.fromEntries(
		Object.entries({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) }).map(
			([key, value]) => [`import.meta.${key}`, JSON.stringify(value)],
		),
	);
	const { output } = await build({
		input: path,
		cwd: dirname(path),
		platform: "node",
		transform: { define },
		plugins: [leavePackages],
		output: { format: "esm", codeSplitting: false },
		logLevel: "silent",
		write: false,
	});
	return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString("base64")}`);
}
