import { existsSync } from "node:fs";

import { project } from "./tarball.ts";

export const BUILD_TIME_DATABASE = "only-at-build-time.db";

/**
 * Builds the site of query endpoints, unless it is still there from the suite before. It is built
 * from one database and runs on another, which has an admin.
 */
export async function buildQuerySite() {
	if (existsSync(project.path(BUILD_TIME_DATABASE))) return;
	project.reset("queries");
	project.configure();
	await project.emdash("seed", "--database", BUILD_TIME_DATABASE);
	await project.build({ EMDASH_DATABASE_URL: BUILD_TIME_DATABASE });
	await project.emdash("seed");
	await project.emdash("auth", "token", "--email", "admin@example.com");
}
