const OLDEST_NODE = 22;

/**
 * Loads a driver from where the `emdash` package is installed. A site's bundle cannot import it
 * itself: it may hold native code, and under pnpm the site cannot see emdash's dependencies.
 */
export function loadNodeDriver(
	name: "better-sqlite3" | "pg" | `@libsql/client/${"sqlite3" | "http"}`,
): unknown {
	// On older versions better-sqlite3 ends the process without a word.
	if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) {
		throw new Error(
			`EmDash needs Node.js ${OLDEST_NODE} or later, and this is ${process.version}.`,
		);
	}
	const { createRequire } = process.getBuiltinModule("node:module");
	return createRequire(createRequire(import.meta.url).resolve("emdash/package.json"))(name);
}
