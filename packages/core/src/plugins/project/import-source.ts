import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";

import type { Values } from "@emdash-cms/contracts";
import { build, type Plugin } from "rolldown";

import { messageOf } from "../../errors.js";
import { resolveOwnZod } from "../bundling/backend.js";

const OWN_PLACE = /\bimport\.meta\.(url|filename|dirname)\b/g;

const authorsCode: Plugin = {
	name: "emdash:authors-code",
	/** What is installed stays as it is, and `emdash` is the one that is running. */
	async resolveId(specifier, importer, { kind }) {
		if (!importer || specifier.startsWith(".") || isAbsolute(specifier)) return undefined;
		if (/^emdash(?:\/|$)/.test(specifier)) {
			return { id: import.meta.resolve(specifier), external: true };
		}
		const found =
			(await this.resolve(specifier, importer, { kind })) ?? (await resolveOwnZod(this, specifier));
		if (!found) throw new Error(`It imports "${specifier}", which is not installed.`);
		const isInstalled = /[/\\]node_modules[/\\].*\.[cm]?js$/.test(found.id);
		if (!isInstalled || kind === "require-call") return found;
		return { id: pathToFileURL(found.id).href, external: true };
	},
	/** Each file goes on finding its neighbours, as a descriptor finds its entrypoint. */
	transform(code, id) {
		if (!isAbsolute(id) || id.endsWith(".json")) return undefined;
		const place: Values = { url: pathToFileURL(id).href, filename: id, dirname: dirname(id) };
		return code.replace(OWN_PLACE, (_, key: string) => JSON.stringify(place[key]));
	},
};

/**
 * Runs a module of an author's own, which may be TypeScript, and writes nothing beside it. `entry` is a
 * path or a package's specifier, as seen from `root`.
 */
export async function importSource(entry: string, root: string): Promise<Values> {
	const url = pathToFileURL(isAbsolute(entry) ? entry : join(root, entry)).href;
	const folder = mkdtempSync(join(tmpdir(), "emdash-plugin-"));
	try {
		const { output } = await build({
			input: entry,
			cwd: root,
			platform: "node",
			// For the `require` that the bundler makes.
			transform: { define: { "import.meta.url": JSON.stringify(url) } },
			plugins: [authorsCode],
			output: { format: "esm", codeSplitting: false },
			logLevel: "silent",
			write: false,
		});
		const file = join(folder, `${basename(entry)}.mjs`);
		writeFileSync(file, output[0].code);
		return await import(/* @vite-ignore */ pathToFileURL(file).href);
	} catch (error) {
		const message = stripVTControlCharacters(messageOf(error)).replace(
			/^Build failed.*\s+(?:\[plugin .*\s+Error: )?|\n\s+at .*/g,
			"",
		);
		throw new Error(message.trim(), { cause: error });
	} finally {
		rmSync(folder, { recursive: true, force: true });
	}
}
