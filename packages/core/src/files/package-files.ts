import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const ROOT = dirname(createRequire(import.meta.url).resolve("emdash/package.json"));

/** A file of the installed `emdash` package, with the forward slashes that Vite's ids have. */
export function packageFile(path: string): string {
	return join(ROOT, path).replaceAll("\\", "/");
}

/** The names of all that an installed dependency needs in turn, at any depth. */
export function dependenciesOf(name: string): string[] {
	const names = new Set<string>();
	const visited = new Set<string>();
	function visit(dependency: string, from: string): void {
		// `resolve` would refuse a package.json that is not among its package's exports.
		const folders = createRequire(from).resolve.paths(dependency) ?? [];
		const found = folders.map((each) => join(each, dependency, "package.json")).find(existsSync);
		const path = found && realpathSync(found);
		if (!path || visited.has(path)) return;
		visited.add(path);
		for (const next of Object.keys(JSON.parse(readFileSync(path, "utf8")).dependencies ?? {})) {
			names.add(next);
			visit(next, path);
		}
	}
	visit(name, packageFile("package.json"));
	return [...names];
}
