import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { describe, expect, it, onTestFinished } from "vitest";

import { createTestSite } from "../../src/exports/testing.ts";
import { unpackBundle } from "../../src/plugins/bundle/archive.ts";
import { cli, cliJson } from "../support/cli.ts";
import { run, temporaryFolder, WORKSPACE } from "../support/process.ts";

type Files = Record<string, string | Uint8Array | object>;

function project(files: Files = {}): string {
	const folder = temporaryFolder();
	onTestFinished(folder.remove);
	for (const [name, content] of Object.entries(files)) {
		const isData = typeof content === "object" && !(content instanceof Uint8Array);
		mkdirSync(dirname(join(folder.path, name)), { recursive: true });
		writeFileSync(join(folder.path, name), isData ? JSON.stringify(content) : content);
	}
	return folder.path;
}

async function contentsOf(bundle: string) {
	const files = await unpackBundle(readFileSync(bundle));
	const text = (name: string) => new TextDecoder().decode(files.get(name));
	return {
		names: [...files.keys()],
		manifest: JSON.parse(text("manifest.json")),
		code: text("backend.js"),
	};
}

const listing = (folder: string) =>
	readdirSync(folder, { recursive: true, encoding: "utf8" }).toSorted();

const MANIFEST = {
	slug: "greeter",
	publisher: "did:example:1",
	license: "MIT",
	author: { name: "Example" },
	security: { email: "security@example.com" },
};
const BACKEND = 'export default { routes: { hello: (): string => "from the source" } };';
const AUTHORED = {
	"package.json": { name: "greeter-plugin", version: "1.2.3" },
	"emdash-plugin.jsonc": MANIFEST,
	"src/plugin.ts": BACKEND,
};
const DESCRIPTOR = '{ id: "@acme/seo", version: "2.0.0", format: "standard", entrypoint: "seo" }';
const DESCRIBED = {
	"package.json": { name: "seo" },
	"src/index.ts": `export default ${DESCRIPTOR};`,
	"src/sandbox-entry.ts": BACKEND,
};
const NATIVE = `import { definePlugin } from "emdash";
	export const seoPlugin = () => ({ id: "seo", version: "1.0.0", entrypoint: "seo" });
	export const createPlugin = () =>
		definePlugin({ id: "seo", version: "1.0.0", capabilities: ["users:read"], admin: { entry: "seo/admin" } });`;

describe("emdash plugin bundle", () => {
	it("warns of a hook and a call whose capabilities are not declared", async () => {
		const cwd = project({
			...AUTHORED,
			"src/plugin.ts":
				'export default { hooks: { "content:beforeSave": (_, ctx) => ctx.users.list() } };',
		});
		const { stdout } = await cli(["plugin", "validate", "--dir", cwd, "--json"]);
		expect(stdout).toMatch(
			/content:beforeSave needs \\"content:write.*ctx.users.list needs \\"users:read/s,
		);
	});

	it("makes a bundle and a working descriptor of three files, with zod and nothing installed", async () => {
		const written = `\uFEFF// As Windows saves it.\r\n${JSON.stringify(MANIFEST).slice(0, -1)},
			"capabilities": ["content:read",], "storage": { "log": {} }, "capabilites": [], }`;
		const cwd = project({
			...AUTHORED,
			"emdash-plugin.jsonc": Buffer.from(written, "utf16le"),
			"src/plugin.ts": `import { z } from "zod";
				import { PluginRouteError } from "emdash/plugin";
				export default {
					hooks: { cron() {}, "content:afterSave": { priority: 5, handler() {} } },
					routes: { hello: { public: true, input: z.object({ name: z.string().min(2) }), handler({ input }) {
						if (input.name === "Nobody") throw PluginRouteError.notFound("Who?");
						return "Hello, " + input.name;
					} } },
				};`,
			"Readme.md": "# Greeter",
			"screenshots/.DS_Store": "",
		});
		const { warnings } = await cliJson(["plugin", "bundle"], { cwd });
		expect(warnings).toEqual([expect.stringContaining("emdash-plugin.jsonc: capabilites: ")]);
		const dist = join(cwd, "dist");
		const archive = "greeter-1.2.3.tar.gz";
		expect(listing(dist)).toEqual([archive, "index.mjs", "manifest.json", "plugin.mjs"]);
		const { names, manifest } = await contentsOf(join(dist, archive));
		expect(names).toEqual(["README.md", "backend.js", "manifest.json"]);
		expect(manifest).toEqual(JSON.parse(readFileSync(join(dist, "manifest.json"), "utf8")));
		expect(manifest).toMatchObject({
			id: "greeter",
			version: "1.2.3",
			capabilities: ["content:read"],
			allowedHosts: [],
			storage: { log: {} },
			hooks: ["cron", { name: "content:afterSave", priority: 5 }],
			routes: [{ name: "hello", public: true }],
			admin: {},
		});

		const { default: descriptor } = await import(pathToFileURL(join(dist, "index.mjs")).href);
		for (const options of [{ plugins: [descriptor] }, { sandboxed: [descriptor] }]) {
			const site = await createTestSite(options);
			onTestFinished(() => site.close());
			const hello = (name: string) =>
				site.request(`GET plugins/greeter/hello?name=${name}`, { as: "visitor" });
			expect((await hello("you")).data).toBe("Hello, you");
			expect((await hello("x")).error?.code).toBe("VALIDATION_ERROR");
			expect((await hello("Nobody")).status).toBe(404);
		}
	});

	it("takes a factory and the source behind the exports, whether stale or unbuilt", async () => {
		const folder = project({
			"package.json": {
				version: "2.0.0",
				author: "Example <a@example.com>",
				exports: {
					".": "./dist/main.mjs",
					"./sandbox": { types: "./dist/back.d.mts", import: "./dist/back.mjs" },
				},
			},
			"src/main.ts": `import { version } from "../package.json";
				export function wipe(): never { process.exit(7); }
				export function seoPlugin({ hosts = ["example.com"] }: { hosts?: string[] }) {
					return { ...${DESCRIPTOR}, version, capabilities: ["network:fetch"], allowedHosts: hosts };
				}`,
			"src/back.ts": BACKEND,
			"dist/back.mjs": "export default {};",
		});
		const made = await cliJson(["plugin", "bundle", "--dir", folder, "--outDir", "out"]);
		expect(made.warnings).toEqual(['The capability "network:fetch" is now "network:request".']);
		expect(listing(join(folder, "out"))).toEqual(["acme-seo-2.0.0.tar.gz"]);
		const { manifest, code } = await contentsOf(made.bundle);
		expect(manifest).toMatchObject({ allowedHosts: ["example.com"], author: { name: "Example" } });
		expect(code).toContain("from the source");
	});

	it("bundles the sandbox entry of a native plugin, and warns of what is lost", async () => {
		const cwd = project({ ...DESCRIBED, "src/index.ts": NATIVE });
		const { warnings } = await cliJson(["plugin", "bundle", "-o", "out"], { cwd });
		expect(warnings).toEqual([expect.stringContaining("admin.entry")]);
		const { manifest } = await contentsOf(join(cwd, "out/seo-1.0.0.tar.gz"));
		expect(manifest).toMatchObject({ capabilities: ["users:read"], routes: ["hello"] });
	});

	it("writes nothing in the folder to validate or to publish it", async () => {
		const [cwd, to] = [project(DESCRIBED), project()];
		const before = listing(cwd);
		for (const args of [["validate"], ["bundle", "--validateOnly"], ["publish", "--to", to]]) {
			expect(await cliJson(["plugin", ...args], { cwd })).toMatchObject({ id: "@acme/seo" });
		}
		expect(listing(cwd)).toEqual(before);
		const { releases } = JSON.parse(readFileSync(join(to, "index.json"), "utf8"));
		expect(releases).toMatchObject([{ id: "@acme/seo", version: "2.0.0" }]);
	});

	const declaring = (more: object) => ({
		...AUTHORED,
		"emdash-plugin.jsonc": { ...MANIFEST, ...more },
	});
	const coding = (code: string) => ({ ...AUTHORED, "src/plugin.ts": code });
	const everyKey = Object.keys(MANIFEST).map((key) => `emdash-plugin.jsonc: ${key}: `);

	it.each<[string, Files, RegExp]>([
		["missing keys", { ...AUTHORED, "emdash-plugin.jsonc": {} }, new RegExp(everyKey.join(".*\n"))],
		["broken JSONC", { ...AUTHORED, "emdash-plugin.jsonc": '{\n"slug" 1}' }, /jsonc: .* line 2/],
		["two versions", declaring({ version: "9.0.0" }), /jsonc: version: Is 9.0.0, but .* 1.2.3/],
		["an unknown capability", declaring({ capabilities: ["all"] }), /jsonc: capabilities\W0/],
		[
			"a page without a route",
			declaring({ admin: { pages: [{ path: "/", label: "A" }] } }),
			/"admin"/,
		],
		[
			"a Node built-in",
			coding('import "node:fs"; export default {};'),
			/plugin.ts imports "node:fs"/,
		],
		[
			"an unknown hook",
			coding("export default { hooks: { saved() {} } };"),
			/plugin.ts: hooks.*saved/,
		],
		["too much", { ...AUTHORED, "README.md": "a".repeat(129 * 1024) }, /README.md has 129 KiB/],
		[
			"exported source",
			{ ...DESCRIBED, "package.json": { exports: "./src/index.ts" } },
			/is source/,
		],
		[
			"React",
			{ ...DESCRIBED, "src/index.ts": `export default { ...${DESCRIPTOR}, adminEntry: "a" };` },
			/adminEntry/,
		],
		[
			"a missing package",
			{ ...DESCRIBED, "src/index.ts": 'import "absent";' },
			/^src.index.ts: It imports "absent", which is not installed.\n$/,
		],
		["a native plugin", { "package.json": {}, "src/index.ts": NATIVE }, /native plugin.* npm/],
		["a folder in the way", { ...AUTHORED, "dist/index.mjs/kept": "" }, /index.mjs is a folder/],
	])("refuses %s, and leaves nothing behind", async (_name, files, message) => {
		const cwd = project(files);
		const before = listing(cwd);
		const stderr = expect.stringMatching(message);
		expect(await cli(["plugin", "bundle"], { cwd })).toEqual({ code: 1, stdout: "", stderr });
		expect(listing(cwd)).toEqual(before);
	});
});

describe("emdash plugin init", () => {
	async function start(...args: string[]) {
		const made = await cliJson(["plugin", "init", ...args], { cwd: project() });
		const tests = await run(process.execPath, ["--test", "--test-reporter=tap"], {
			cwd: made.folder,
		});
		expect(tests).toMatchObject({ code: 0, stdout: expect.stringContaining("# pass 1\n") });
		const { devDependencies } = JSON.parse(readFileSync(join(made.folder, "package.json"), "utf8"));
		const [, path] = devDependencies.emdash.split("file:");
		expect(resolve(made.folder, path)).toBe(realpathSync(join(WORKSPACE, "packages/core")));
		return made;
	}

	it("writes a sandboxed plugin that passes its test, and the audit", async () => {
		const author = 'A "B" \\ C';
		const { folder } = await start("Café Counter", "--author", author);
		const release = await cliJson(["plugin", "publish", "--dir", folder, "--to", project()]);
		expect(release).toMatchObject({ id: "cafe-counter", author, findings: [] });
	});

	it("writes a native plugin that passes its test", async () => {
		const made = await start("@acme/counter", "--native");
		expect(made).toMatchObject({ id: "@acme/counter", folder: expect.stringMatching(/counter$/) });
	});

	it("refuses a folder that is in use, and a bad id or address", async () => {
		const cwd = project({ "taken/notes.txt": "Mine" });
		for (const [args, message] of [
			[["taken"], "is not an empty folder"],
			[["new", "--id", "Not valid"], "--id"],
			[["emdash"], "EmDash's own name"],
			[["new", "--email", "nobody"], "--email"],
		] as const) {
			const stderr = expect.stringContaining(message);
			expect(await cli(["plugin", "init", ...args], { cwd })).toMatchObject({ code: 1, stderr });
		}
		expect(listing(cwd)).toEqual(["taken", join("taken", "notes.txt")]);
	});
});
