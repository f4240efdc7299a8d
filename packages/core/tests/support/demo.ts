import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { cliJson } from "./cli.ts";
import { bearer, restClient } from "./http.ts";
import { freePort, serve, temporaryFolder, WORKSPACE } from "./process.ts";

export const DEMO = join(WORKSPACE, "demos/simple");
export const ADMIN_EMAIL = "admin@example.com";

/** Serves the demo's production build from `cwd`, on a database that the caller looks after. */
export async function serveDemo(
	database: string,
	cwd: string,
	env: Record<string, string> = {},
	build = join(DEMO, "dist"),
) {
	const port = await freePort();
	const server = await serve(process.execPath, [join(build, "server/entry.mjs")], /listening on/i, {
		cwd,
		env: {
			HOST: "127.0.0.1",
			PORT: String(port),
			EMDASH_DATABASE_URL: database,
			EMDASH_UPLOADS_DIR: join(cwd, "site-uploads"),
			...env,
		},
	});
	return { ...server, url: `http://127.0.0.1:${port}` };
}

/** The built demo on a new database, with an admin. It has the demo's own seed unless given another. */
export async function startDemo({
	seed,
	env,
	root = DEMO,
	build = join(root, "dist"),
}: { seed?: object; env?: Record<string, string>; root?: string; build?: string } = {}) {
	const folder = temporaryFolder();
	const database = join(folder.path, "data.db");
	const seedPath = seed ? join(folder.path, "seed.json") : join(root, "seed/seed.json");
	if (seed) writeFileSync(seedPath, JSON.stringify(seed));
	const emdash = (...args: string[]) =>
		cliJson([...args, "--database", database], { cwd: folder.path });
	await emdash("seed", seedPath);
	const { token } = await emdash("auth", "token", "--email", ADMIN_EMAIL);
	const server = await serveDemo(database, folder.path, env, build);
	return {
		url: server.url,
		log: server.log,
		pid: server.pid,
		/** Ends the server, and leaves the database. */
		stopServer: server.stop,
		folder: folder.path,
		database,
		token: token as string,
		rest: restClient(server.url, bearer(token)),
		async signInLink(email = ADMIN_EMAIL): Promise<string> {
			return (await emdash("auth", "link", "--email", email, "--url", server.url)).url;
		},
		async stop() {
			await server.stop();
			folder.remove();
		},
	};
}

export type Demo = Awaited<ReturnType<typeof startDemo>>;
