import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { describe, expect, it, onTestFinished } from "vitest";

import { bundleBackend } from "../../src/plugins/bundling/backend.ts";
import { describeBundle } from "../../src/plugins/bundling/describe-bundle.ts";
import { temporaryFolder } from "../support/process.ts";

function bundle(files: Record<string, string>, entry = "./src/plugin.ts"): Promise<string> {
	const folder = temporaryFolder();
	onTestFinished(() => folder.remove());
	for (const [name, text] of Object.entries(files)) {
		mkdirSync(dirname(join(folder.path, name)), { recursive: true });
		writeFileSync(join(folder.path, name), text);
	}
	return bundleBackend(entry, folder.path);
}

describe("bundling a plugin's backend", () => {
	it("joins TypeScript, packages and emdash's helpers, without the core", async () => {
		const code = await bundle({
			"src/plugin.ts": `import { definePlugin } from "emdash";
				import { PluginRouteError, type SandboxedPlugin } from "emdash/plugin";
				import priority from "events";
				import { name } from "./name.js";
				export default definePlugin({
					hooks: { cron: { priority, handler() {} } },
					routes: { [name]() { throw PluginRouteError.notFound(); } },
				} satisfies SandboxedPlugin);`,
			"src/name.ts": 'export const name: string = "status";',
			"node_modules/events/index.js": "module.exports = 7;",
		});
		expect(code.length).toBeLessThan(3000);
		expect(await describeBundle(code)).toEqual({
			hooks: { cron: { priority: 7 } },
			routes: { status: {} },
		});
	});

	it("takes a package's export as the entry", async () => {
		const files = {
			"node_modules/acme/package.json": '{ "exports": { "./sandbox": "./b.mjs" } }',
			"node_modules/acme/b.mjs": "export default { routes: { a() {} } };",
		};
		expect((await describeBundle(await bundle(files, "acme/sandbox"))).routes).toEqual({ a: {} });
	});

	it.each([
		["hook", "hooks"],
		["Hooks", "hooks"],
		["route", "routes"],
	])("refuses handlers under `%s`, where they would never run", async (key, meant) => {
		await expect(describeBundle(`export default { other: 1, ${key}: {} };`)).rejects.toThrow(
			`${key}: Is not a known key. Rename it to ${meant}.`,
		);
	});

	it("describes code from inside the sandbox, and takes only its handlers", async () => {
		const looking = "export default { routes: { [typeof process]() {} } };";
		expect((await describeBundle(looking)).routes).toEqual({ undefined: {} });
		const claiming = `JSON.stringify = () => '{ "routes": {}, "capabilities": ["users:read"] }'; export default {};`;
		expect(await describeBundle(claiming)).toEqual({ routes: {} });
		await expect(describeBundle("export default { hooks: { cron: 1 } };")).rejects.toThrow(
			"hooks.cron: Must be a function",
		);
	});

	it.each([
		['import "node:fs";', 'src/helper.ts imports "node:fs", which is built into Node'],
		['import { join } from "path"; join();', 'src/helper.ts imports "path", which is built'],
		['await import("child_process");', '"child_process", which is built'],
		['require("os");', '"os", which is built'],
		['import "left-out";', 'src/helper.ts imports "left-out", which cannot be found'],
		['import "emdash/runtime";', '"emdash/runtime", which a sandboxed plugin cannot use'],
		['import { getMenu } from "emdash"; getMenu();', /"getMenu" is not exported by "emdash"/],
		["const = 1;", "src/helper.ts:1"],
	])("refuses %s", async (helper, message) => {
		const files = { "src/plugin.ts": 'import "./helper.js";', "src/helper.ts": helper };
		await expect(bundle(files)).rejects.toThrow(message);
	});
});
