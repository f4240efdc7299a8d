import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { beforeEach, describe, expect, it } from "vitest";

import { publishBundle } from "../../src/plugins/marketplace/publish.ts";
import { cli, cliJson } from "../support/cli.ts";
import { archiveOf, png, type TestBundle } from "../support/marketplace-server.ts";
import { temporaryFolder } from "../support/process.ts";

let cwd: string;
let market: string;

beforeEach(() => {
	const { path, remove } = temporaryFolder();
	[cwd, market] = [path, join(path, "market")];
	return remove;
});

const index = () => JSON.parse(readFileSync(join(market, "index.json"), "utf8"));

const publish = async (bundle: Partial<TestBundle>) =>
	publishBundle(market, await archiveOf({ id: "hello", ...bundle }));

/** A bundle whose one route runs `body`. */
const running = (body: string, manifest: object = {}) => ({
	routes: ["run"],
	code: `export default { routes: { run: async (call, c) => { ${body} } } };`,
	...manifest,
});

describe("the command", () => {
	it("makes an index that names each file by a relative path", async () => {
		const files = { "README.md": "# Hi", "icon.png": png(256), "screenshots/a b.png": png(8) };
		const about = { name: "Hello", author: { name: "Acme" }, license: "MIT", keywords: ["hi"] };
		const archive = await archiveOf({
			id: "@acme/hello",
			capabilities: ["media:read"],
			files: { ...files, "screenshots/page.html": "<p>" },
			...about,
		});
		writeFileSync(join(cwd, "hello.tar.gz"), archive);
		const args = ["plugin", "publish", "hello.tar.gz", "--to", "market"];
		const { isNew, ...release } = await cliJson(args, { cwd });
		expect([isNew, index()]).toEqual([true, { format: 1, releases: [release] }]);
		expect(release).toMatchObject({
			...about,
			author: "Acme",
			checksum: createHash("sha256").update(archive).digest("hex"),
			capabilities: ["media:read"],
			findings: [{ rule: "image" }, { rule: "unused-capability" }],
		});
		const named = [release.bundle, release.readme, release.icon, ...release.screenshots];
		expect(named.map((path) => readFileSync(join(market, path)))).toEqual(
			[archive, ...Object.values(files)].map((content) => Buffer.from(content)),
		);
		const again = await cli([...args, "--no-json"], { cwd });
		expect(again.stdout).toMatch(/@acme\/hello 1.0.0 is in .* already[^]*"media:read"/);
		expect(index().releases).toEqual([release]);
	});

	it("says what is wrong with a file, and runs none of it outside the sandbox", async () => {
		const code = 'process.getBuiltinModule("fs").mkdirSync("market"); export default {};';
		writeFileSync(join(cwd, "node.tar.gz"), await archiveOf({ id: "hello", code }));
		writeFileSync(join(cwd, "notes.txt"), "Hello");
		for (const [file, message] of [
			["missing.tar.gz", "missing.tar.gz: There is no such file."],
			["notes.txt", "It is not a .tar.gz file."],
			["node.tar.gz", "The code does not load in the sandbox"],
		] as const) {
			const result = await cli(["plugin", "publish", file, "--to", "market"], { cwd });
			expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
		}
		expect(existsSync(market)).toBe(false);
	});
});

describe("the index", () => {
	it("refuses other bytes under a version that it has", async () => {
		await publish({});
		const before = [index(), readdirSync(market, { recursive: true })];
		for (const other of [{ name: "Other" }, { version: "1.0.0+again" }]) {
			await expect(publish(other)).rejects.toThrow("is published already, with other contents");
		}
		expect([index(), readdirSync(market, { recursive: true })]).toEqual(before);
	});

	it("keeps what it does not know, and is left alone if it cannot be read", async () => {
		await publish({});
		const edited = { ...index(), title: "Ours" };
		edited.releases.push({ ...edited.releases[0], id: "later", capabilities: ["from:the-future"] });
		writeFileSync(join(market, "index.json"), `\uFEFF${JSON.stringify(edited)}`);
		await expect(publish({ id: "later" })).rejects.toThrow(/cannot be read[^]*from:the-future/);
		const { release } = await publish({ version: "1.1.0", name: " " });
		expect(release.name).toBe("hello");
		expect(index()).toEqual({ ...edited, releases: [...edited.releases, release] });
		for (const [text, message] of [
			['{ "format": 1, "releases": [', "This is not JSON"],
			['{ "format": 2 }', "needs a later EmDash"],
			['{ "name": "something else" }', 'a list of "releases"'],
		] as const) {
			writeFileSync(join(market, "index.json"), text);
			await expect(publish({ version: "2.0.0" })).rejects.toThrow(message);
			expect(readFileSync(join(market, "index.json"), "utf8")).toBe(text);
		}
		expect(readdirSync(market).toSorted()).toEqual(["index.json", "plugins"]);
	});

	it("waits for another publish, and loses neither's release", async () => {
		await publish({});
		const lock = join(market, "index.json.lock");
		writeFileSync(lock, "");
		await expect(publish({ id: "first" })).rejects.toThrow(`Another publish holds ${lock}`);
		const waiting = Promise.all([publish({ id: "first" }), publish({ id: "second" })]);
		rmSync(lock);
		await waiting;
		expect(index().releases).toHaveLength(3);
	});
});

describe("the audit", () => {
	const token = `ghp_${"aB3d".repeat(9)}`;
	const open = { routes: [{ name: "run", public: true }] };

	it.each([
		[{ capabilities: ["read:content"] }, '"read:content" is now "content:read"'],
		[{ code: "export function createPlugin() {}" }, "It is a native plugin"],
		[{ format: "native" }, "It is a native plugin"],
		[{ admin: { entry: "./admin" } }, "React does not load from a bundle"],
		[{ code: 'import "node:fs"; export default {};' }, '"node:fs", a Node built-in'],
		[{ code: 'throw new Error("Broken");' }, /does not load in the sandbox: .*Broken/],
		[{ code: "export const hooks = {};" }, "does not load in the sandbox"],
		[{ hooks: ["cron"] }, 'The hook "cron" is in the manifest, but not in the code.'],
		[running("", { routes: [] }), 'The route "run" is in the code, but not in the manifest.'],
		[running("", open), 'The route "run" has other options'],
		[{ version: "01.0.0" }, "is not a semantic version"],
		[
			running(`return "${token}"`),
			/^(?![^]*aB3d)[^]*backend.js holds what looks like a GitHub token/,
		],
	])("refuses bundle %#, and writes nothing", async (bundle, message) => {
		await expect(publish(bundle)).rejects.toThrow(message);
		expect(existsSync(market)).toBe(false);
	});

	const fetching = { capabilities: ["network:request"], allowedHosts: ["*.example.com"] };
	const disguised = Array.from({ length: 12 }, (_, n) => `_0x1a${n}`);

	it.each([
		[running('return c.content.list("posts")', { capabilities: ["content:read"] }), []],
		[running("const { media: m } = c; m.delete()", { capabilities: ["media:write"] }), []],
		[running('c.http.fetch(`https://api.example.com/${1}`, "https://schema.org")', fetching), []],
		[running('return ["https://example.org/help", "sk_live_xxxxxxxxxxxxxxxxxxxxxxxx"]'), []],
		[running('return c.content?.update("posts")'), ["undeclared-capability"]],
		[running("c.content.get()", { capabilities: ["content:write"] }), ["unused-capability"]],
		[
			{ hooks: ["media:afterUpload"], code: 'export default {hooks:{"media:afterUpload"(){}}}' },
			["undeclared-capability"],
		],
		[running("return eval(call.input)"), ["dynamic-code"]],
		[running("return new Function(call.input)"), ["dynamic-code"]],
		[running(`return ${disguised.join("+")}`), ["obfuscated"]],
		[running(`return "${String.raw`\x65\x76\x61\x6c`.repeat(3)}"`), ["obfuscated"]],
		[running(`return "${"QUJD".repeat(300)}"`), ["obfuscated"]],
		[running('c.http.fetch("https://example.com.example.org/")', fetching), ["unlisted-host"]],
		[running("c.http.fetch()", { ...fetching, allowedHosts: ["*.com"] }), ["any-host"]],
		[
			running("c.http.fetch(c.users.list())", {
				capabilities: ["users:read", "network:request:unrestricted"],
			}),
			["any-host", "can-leak"],
		],
		[
			{
				capabilities: ["hooks.email-events:register"],
				hooks: ["email:afterSend"],
				code: 'export default { hooks: { "email:afterSend"() {} } };',
			},
			["reads-mail"],
		],
		[
			{
				...open,
				capabilities: ["email:send"],
				code: "export default { routes: { run: { public: true, handler: (_, c) => c.email.send() } } };",
			},
			["public-power"],
		],
	])("stores the findings of bundle %#", async (bundle, rules) => {
		await publish(bundle);
		expect(index().releases[0].findings.map(({ rule }: any) => rule)).toEqual(rules);
	});
});
