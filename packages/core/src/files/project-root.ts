/**
 * The folder of the site that this module was bundled into, so that `./data.db` means the same file
 * from any working directory, and after the site has been moved.
 */
export function findProjectRoot(): string {
	const { existsSync } = process.getBuiltinModule("node:fs");
	const { fileURLToPath } = process.getBuiltinModule("node:url");
	for (let folder = new URL(".", import.meta.url); ; folder = new URL("..", folder)) {
		if (existsSync(new URL("package.json", folder))) return fileURLToPath(folder);
		if (folder.href === new URL("..", folder).href) return process.cwd();
	}
}
