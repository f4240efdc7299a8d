import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const ROOT = dirname(createRequire(import.meta.url).resolve("emdash/package.json"));

/** A file of the installed `emdash` package, with the forward slashes that Vite's ids have. */
export function packageFile(path: string): string {
	return join(ROOT, path).replaceAll("\\", "/");
}
