import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { freePort, run, type RunOptions, serve } from "../../../support/process.ts";
import { OUTSIDE, succeed } from "./package-managers.ts";

const FIXTURES = join(import.meta.dirname, "../fixtures");
const INSTALLED = /^(?:node_modules|package(?:-lock)?\.json|pnpm-.*\.yaml)$/;

type Environment = RunOptions["env"];

export type Server = Awaited<ReturnType<Project["serveBuild"]>>;

/** An Astro project outside the workspace. One install serves many sites, one after another. */
export class Project {
	readonly root: string;

	constructor(root: string) {
		this.root = root;
		this.write("package.json", { name: "outside", private: true, type: "module" });
	}

	path(file: string) {
		return join(this.root, file);
	}

	read(file: string) {
		return readFileSync(this.path(file), "utf8");
	}

	write(file: string, content: string | Uint8Array | object) {
		const isRaw = typeof content === "string" || content instanceof Uint8Array;
		mkdirSync(dirname(this.path(file)), { recursive: true });
		writeFileSync(this.path(file), isRaw ? content : JSON.stringify(content));
	}

	remove(file: string) {
		rmSync(this.path(file), { recursive: true, force: true });
	}

	/** Every file below a folder, by its path from there. */
	filesIn(folder: string) {
		const top = this.path(folder);
		return new Map(
			readdirSync(top, { recursive: true, withFileTypes: true })
				.filter((entry) => entry.isFile())
				.map((entry) => join(entry.parentPath, entry.name))
				.map((path) => [path.slice(top.length + 1), readFileSync(path, "utf8")]),
		);
	}

	/** Starts over with cold caches: the quick start, and the named fixtures laid over it. */
	reset(...fixtures: string[]) {
		for (const name of readdirSync(this.root)) if (!INSTALLED.test(name)) this.remove(name);
		this.remove("node_modules/.vite");
		this.remove("node_modules/.astro");
		for (const name of ["quick-start", ...fixtures]) {
			cpSync(join(FIXTURES, name), this.root, { recursive: true });
		}
	}

	/** Replaces the quick start's config with one that has the Node adapter. All parts are code. */
	configure({ imports = "", astro = "", emdash = "" } = {}) {
		this.write(
			"astro.config.mjs",
			`import node from "@astrojs/node";
			import emdash from "emdash";
			${imports}
			export default {
				adapter: node({ mode: "standalone" }),
				integrations: [emdash({ ${emdash} })],
				${astro}
			};`,
		);
	}

	/** Runs the installed binary by its path: `npx` would fetch a missing one from the registry. */
	async emdash(...args: string[]) {
		const binary = this.path("node_modules/.bin/emdash");
		return JSON.parse(await succeed(binary, [...args, "--json"], this.root));
	}

	async astro(args: string[], env?: Environment) {
		const { code, stdout, stderr } = await run(this.path("node_modules/.bin/astro"), args, {
			cwd: this.root,
			env: { ...OUTSIDE, ...env },
		});
		return { code, output: stdout + stderr };
	}

	build(env?: Environment) {
		return succeed(this.path("node_modules/.bin/astro"), ["build"], this.root, env);
	}

	async serveDev() {
		const port = String(await freePort());
		// Without the flag, Astro may put the server in the background, where the test cannot stop it.
		const args = ["dev", "--ignore-lock", "--host", "127.0.0.1", "--port", port];
		const server = await serve(this.path("node_modules/.bin/astro"), args, /Admin: http/, {
			cwd: this.root,
			env: OUTSIDE,
		});
		return withAddress(server, port);
	}

	/** Runs from a folder that is not the project's. */
	async serveBuild(env?: Environment) {
		const port = String(await freePort());
		const server = await serve(
			process.execPath,
			[this.path("dist/server/entry.mjs")],
			/listening/i,
			{
				cwd: dirname(this.root),
				env: { ...OUTSIDE, HOST: "127.0.0.1", PORT: port, ...env },
			},
		);
		return withAddress(server, port);
	}
}

function withAddress(server: Awaited<ReturnType<typeof serve>>, port: string) {
	const url = `http://127.0.0.1:${port}`;
	const get = (path: string, headers?: Record<string, string>) =>
		fetch(url + path, { headers, redirect: "manual" });
	return {
		...server,
		url,
		get,
		/** The body of a page that must be there. */
		async text(path: string, headers?: Record<string, string>) {
			const response = await get(path, headers);
			if (response.status === 200) return response.text();
			throw new Error(`${path} answered ${response.status}:\n${server.log()}`);
		},
		[Symbol.asyncDispose]: () => server.stop(),
	};
}

/** What the quick start's home page holds once it is seeded. */
export const SEEDED_PAGE =
	/<h1[^>]*>Tom &amp; &lt;Jerry&gt;<\/h1>\s*<p>Served from <strong>outside<\/strong>/;

/** What its second page holds, where a component of the site renders a mark. */
export const CUSTOM_MARK = /<mark[^>]*>outside<\/mark>/;

/** Room for installs, builds and cold starts on a busy machine. */
export const SLOW = { timeout: 300_000 };
