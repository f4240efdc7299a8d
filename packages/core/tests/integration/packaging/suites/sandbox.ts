import { readdirSync } from "node:fs";
import { join } from "node:path";

import { beforeAll, beforeEach, describe, expect, test } from "vitest";

import { LIMITS } from "../../../../src/plugins/sandbox/limits.ts";
import { pinned } from "../support/checkout.ts";
import { pnpm, succeed } from "../support/package-managers.ts";
import { Project, type Server, SLOW } from "../support/project.ts";
import { scratch } from "../support/tarball.ts";

const GREETING = "Hello, import.meta.env.MODE";

describe("a sandboxed plugin, under pnpm", SLOW, () => {
	const project = new Project(join(scratch.path, "strict site"));
	const hello = async (server: Server) =>
		JSON.parse(await server.text("/_emdash/api/plugins/hello/hello")).data;

	function configure(more = "") {
		const descriptor = `{ id: "hello", version: "1.0.0", format: "standard", entrypoint: "./plugin.ts" }`;
		project.configure({ emdash: `sandboxed: [${descriptor}], ${more}` });
	}

	beforeAll(async () => {
		const packed = join(scratch.path, "packed by npm");
		const packages = [
			join(packed, readdirSync(packed)[0]!),
			...["astro", "@astrojs/node"].map(pinned),
		];
		await pnpm(["add", "--prefer-offline", ...packages], project.root);
	}, SLOW.timeout);
	beforeEach(() => project.reset("sandboxed"));

	test("runs under astro dev, and follows changes to its files", async () => {
		configure();
		await using server = await project.serveDev();
		expect(await hello(server)).toEqual([GREETING, "sandbox"]);
		project.write("greeting.ts", 'export const greeting = "Changed";');
		await expect.poll(() => hello(server), { timeout: 120_000 }).toEqual(["Changed", "sandbox"]);
	});

	test.each([
		["in the sandbox", "", [GREETING, "sandbox"]],
		["in the process", "sandbox: false", [expect.stringContaining("Hello"), "process"]],
		["in another sandbox", 'sandboxRunner: "./runner.ts"', ["hello", "hello", true]],
	])("runs %s once built", async (_place, option, expected) => {
		configure(option);
		await project.build();
		await using server = await project.serveBuild();
		expect(await hello(server)).toEqual(expected);
	});

	test("fails the build if it imports a built-in of Node", async () => {
		configure();
		project.write("greeting.ts", 'export { EOL as greeting } from "node:os";');
		const { code, output } = await project.astro(["build"]);
		expect(code).toBe(1);
		expect(output).toMatch(/plugin "hello" is not valid.*greeting\.ts imports "node:os"/s);
	});

	test("does not keep a process alive", async () => {
		const script = `import { createSandboxRunner } from "./node_modules/emdash/dist/sandbox-runner.js";
			const code = "export default { routes: { a() { setInterval(() => {}, 10); return 7; } } }";
			const limits = ${JSON.stringify({ ...LIMITS, idleMs: 2 ** 30 })};
			const plugin = createSandboxRunner(limits).load({ manifest: { id: "a" }, code });
			const task = { kind: "route", name: "a", grant: { methods: [], collections: [] } };
			console.log(await plugin.invoke(task, { call() {}, signal: new AbortController().signal }));`;
		project.write("script.mjs", script);
		expect(await succeed(process.execPath, ["script.mjs"], project.root)).toBe("7\n");
	});
});
