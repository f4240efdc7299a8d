import { isBuiltin } from "node:module";
import { isAbsolute, relative } from "node:path";
import { stripVTControlCharacters } from "node:util";

import type { Plugin, PluginContext, ResolvedId } from "rolldown";

import { EmDashValidationError, messageOf } from "../../errors.js";
import { packageFile } from "../../files/package-files.js";

const EMDASH = "\0emdash";
const ZOD = /^(?:astro\/)?(zod(?:\/(?:mini|v3|v4|v4\/mini))?)$/;

/** Routes declare their input with zod, so a plugin that has none installed gets EmDash's own. */
export async function resolveOwnZod(
	bundler: PluginContext,
	specifier: string,
): Promise<ResolvedId | null> {
	const zod = ZOD.exec(specifier)?.[1];
	return zod ? bundler.resolve(zod, packageFile("package.json")) : null;
}

function problemWith(specifier: string): string {
	if (isBuiltin(specifier)) return "which is built into Node. A sandboxed plugin cannot use it.";
	if (!specifier.startsWith("emdash/")) return "which cannot be found.";
	return 'which a sandboxed plugin cannot use. It has "emdash/plugin", and reaches the site through ctx.';
}

/** Notes each import that would be left in the bundle. */
function resolveImports(root: string, problems: Set<string>): Plugin {
	const named = (file: string): string =>
		isAbsolute(file) ? relative(root, file).replaceAll("\\", "/") : file;
	return {
		name: "emdash:backend",
		async resolveId(specifier, importer, { kind }) {
			if (specifier === "emdash" || specifier === "emdash/plugin") return EMDASH;
			if (!importer || importer === EMDASH) return undefined;
			// A name like "buffer" is also that of a package, which may be installed.
			const isRefused = /^(?:node:|emdash\/)/.test(specifier);
			const found = isRefused ? null : await this.resolve(specifier, importer, { kind });
			if (found && !found.external) return found;
			const zod = await resolveOwnZod(this, specifier);
			if (zod) return zod;
			problems.add(`${named(importer)} imports "${specifier}", ${problemWith(specifier)}`);
			return { id: specifier, external: true };
		},
		load(id) {
			if (id !== EMDASH) return undefined;
			return `export * from ${JSON.stringify(packageFile("dist/sandbox/emdash.js"))};`;
		},
	};
}

/**
 * A plugin's backend code as one minified ES module without imports. `entry` is a path or a
 * package's specifier, as seen from `root`. `onFile` is told of each file that went into it.
 */
export async function bundleBackend(
	entry: string,
	root: string,
	onFile?: (path: string) => void,
): Promise<string> {
	const { build } = await import("rolldown");
	const problems = new Set<string>();
	const built = await build({
		input: entry,
		cwd: root,
		platform: "neutral",
		resolve: {
			conditionNames: ["workerd", "worker", "browser", "import", "default"],
			mainFields: ["browser", "module", "main"],
			aliasFields: [["browser"]],
		},
		transform: { target: "es2023", define: { "process.env.NODE_ENV": '"production"' } },
		plugins: [resolveImports(root, problems)],
		output: { format: "esm", minify: true, codeSplitting: false },
		logLevel: "silent",
		write: false,
	}).catch((error: unknown) => {
		const message = stripVTControlCharacters(messageOf(error));
		problems.add(message.replaceAll(String.raw`\0emdash`, "emdash").trim());
	});
	if (!built || problems.size > 0) {
		throw new EmDashValidationError([...problems].map((message) => ({ path: [], message })));
	}
	const [chunk] = built.output;
	for (const id of chunk.moduleIds) if (isAbsolute(id)) onFile?.(id);
	return chunk.code;
}
