import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

import { freePort, temporaryFolder } from "./process.ts";

const NOBODY = 65534;

// Debian keeps the server's programs off the PATH, in a folder for each version.
const DEBIAN = "/usr/lib/postgresql";
/** Where the test command puts conda-forge's build. Another user must be able to read it. */
export const CONDA_PREFIX = join(tmpdir(), "emdash-postgresql");

/** The folder that holds the programs of PostgreSQL's server. */
export function findPostgres(): string | undefined {
	const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).toSorted((a, b) => +b - +a) : [];
	return [
		...(process.env.PATH?.split(delimiter) ?? []),
		...versions.map((version) => join(DEBIAN, version, "bin")),
		join(CONDA_PREFIX, "bin"),
	].find((folder) => ["initdb", "postgres"].every((name) => existsSync(join(folder, name))));
}

/** A real server of its own. */
export async function startPostgres() {
	const programs = findPostgres();
	if (!programs) throw new Error("PostgreSQL is not installed. `pnpm test` installs it.");
	const folder = temporaryFolder();
	const data = join(folder.path, "data");
	mkdirSync(data);
	let user = {};
	// PostgreSQL refuses to run as root.
	if (process.getuid?.() === 0) {
		user = { uid: NOBODY, gid: NOBODY };
		chmodSync(folder.path, 0o755);
		chownSync(data, NOBODY, NOBODY);
	}
	const options = { ...user, cwd: folder.path, env: { ...process.env, LC_ALL: "C" } };
	// An ICU locale, as hosted servers have, shows any query that relies on the database's own collation.
	const settings = [
		"-U",
		"test",
		"-A",
		"trust",
		"-E",
		"UTF8",
		"--locale-provider=icu",
		"--icu-locale=en",
		"--no-sync",
	];
	execFileSync(join(programs, "initdb"), ["-D", data, ...settings], options);

	const port = await freePort();
	const flags = ["-D", data, "-p", String(port), "-h", "127.0.0.1", "-k", "", "-F"];
	async function launch() {
		const started = spawn(join(programs!, "postgres"), flags, {
			...options,
			stdio: ["ignore", "ignore", "pipe"],
		});
		await new Promise((resolve, reject) => {
			let log = "";
			started.stderr.on("data", (text) => {
				if ((log += text).includes("ready to accept connections")) resolve(undefined);
			});
			started.on("exit", () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
		});
		return started;
	}
	let server = await launch();
	async function end(signal: NodeJS.Signals) {
		server.kill(signal);
		await once(server, "exit");
	}
	return {
		url: `postgres://test@127.0.0.1:${port}/postgres`,
		/** Ends it as a crash would, and starts it again after `meanwhile`. */
		async crash(meanwhile: () => Promise<unknown>) {
			await end("SIGQUIT");
			await meanwhile().finally(async () => (server = await launch()));
		},
		async stop() {
			await end("SIGINT");
			folder.remove();
		},
	};
}
