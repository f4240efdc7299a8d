import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

import * as fc from "fast-check";
import { packTar } from "modern-tar";
import { describe, expect, it, onTestFinished } from "vitest";

import { EmDashValidationError } from "../../src/errors.ts";
import { packBundle, unpackBundle } from "../../src/plugins/bundle/archive.ts";
import { openBundle } from "../../src/plugins/bundle/bundle.ts";
import { checkBundle } from "../../src/plugins/bundle/check.ts";
import { bundleFileName } from "../../src/plugins/bundle/files.ts";
import { archiveOf, filesOf, png } from "../support/marketplace-server.ts";
import { temporaryFolder } from "../support/process.ts";

const KIB = 1024;
const FILES = filesOf({ id: "hello", files: { "screenshots/one.png": png(4) } });

const plain = (files: ReadonlyMap<string, Uint8Array>) =>
	Object.fromEntries([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString("hex")]));

/** The good files, and then these entries. */
async function archiveWith(...more: { name: string; body?: Uint8Array; [key: string]: any }[]) {
	const all = [...[...FILES].map(([name, body]) => ({ name, body })), ...more];
	const entries = all.map(({ body, ...header }) => ({
		header: { size: body?.length ?? 0, ...header },
		body,
	}));
	return gzipSync(await packTar(entries));
}

describe("an archive", () => {
	it("has the same bytes for the same files, and tar reads it", async () => {
		const archive = await packBundle(FILES);
		expect(await packBundle(new Map([...FILES].toReversed()))).toEqual(archive);
		const listing = execFileSync("tar", ["-tvzf", "-"], {
			input: archive,
			env: { ...process.env, TZ: "UTC" },
		});
		expect(String(listing)).toMatch(/1970.*backend.js\n.*1970.*manifest.json\n.*one.png\n$/);
		expect(plain(await unpackBundle(archive))).toEqual(plain(FILES));
		expect(bundleFileName({ id: "@acme/seo", version: "1.0.0" })).toBe("acme-seo-1.0.0.tar.gz");
	});

	it.each([["-C", "hello", "."], ["--format=pax", "-C", "hello", "."], ["hello"], ["./hello/"]])(
		"is read as tar makes it with %s %s",
		async (...args) => {
			const { path: cwd, remove } = temporaryFolder();
			onTestFinished(remove);
			const litter = ["._backend.js", ".DS_Store", "screenshots/._one.png"].map((name) => [
				name,
				"x",
			]);
			for (const [name, bytes] of [...FILES, ...litter] as [string, string][]) {
				mkdirSync(dirname(join(cwd, "hello", name)), { recursive: true });
				writeFileSync(join(cwd, "hello", name), bytes);
			}
			const archive = execFileSync("tar", ["-czf", "-", ...args], { cwd });
			expect(plain(await unpackBundle(archive))).toEqual(plain(FILES));
		},
	);

	it("is read with the zeros that BSD tar pads its output with", async () => {
		for (const files of [FILES, filesOf({ id: "large", code: " ".repeat(100 * KIB) })]) {
			const padded = Buffer.concat([await packBundle(files)], 10_240);
			expect(plain(await unpackBundle(padded))).toEqual(plain(files));
		}
	});

	const body = Buffer.from("x");
	const some = (count: number, bytes: number) =>
		Array.from({ length: count }, (_, n) => ({ name: `file${n}`, body: Buffer.alloc(bytes) }));

	it.each([
		[[{ name: "../outside.js", body }], "leads outside"],
		[[{ name: "screenshots/../../outside.js", body }], "leads outside"],
		[[{ name: "/outside.js", body }], "leads outside"],
		[[{ name: "..\\outside.js", body }], "leads outside"],
		[[{ name: "C:\\outside.js", body }], "leads outside"],
		[[{ name: "../", type: "directory" }], "leads outside"],
		[[{ name: "a\nb", body }], "control character"],
		[[{ name: "README.md", type: "symlink", linkname: "backend.js" }], "README.md is a symlink"],
		[[{ name: "README.md", type: "link", linkname: "backend.js" }], "README.md is a link"],
		[[{ name: "./backend.js", body }], "backend.js is in it twice"],
		[some(1, 128 * KIB + 1), "file0 has 129 KiB. A file may have 128 KiB."],
		[some(2, 128 * KIB), "The files have 257 KiB. A bundle may have 256 KiB."],
		[some(18, 1), "There are 21 files. A bundle may have 20."],
		[some(1, 50_000 * KIB), "Unpacked: It has over 1024 KiB"],
	])("refuses entries %#", async (entries, message) => {
		await expect(unpackBundle(await archiveWith(...entries))).rejects.toThrow(message);
	});

	it("takes files right at the limits", async () => {
		const archive = await archiveWith(...some(16, 1), {
			name: "big",
			body: Buffer.alloc(128 * KIB),
		});
		expect((await unpackBundle(archive)).size).toBe(20);
	});

	it("refuses what is not a whole .tar.gz", async () => {
		const archive = await archiveOf({ id: "hello" });
		const tar = gunzipSync(archive);
		await expect(unpackBundle(new Uint8Array())).rejects.toThrow("not a .tar.gz");
		await expect(unpackBundle(tar)).rejects.toThrow("not a .tar.gz");
		await expect(unpackBundle(gzipSync("Hello"))).rejects.toThrow("cut off or damaged");
		await expect(unpackBundle(gzipSync(tar.subarray(0, 520)))).rejects.toThrow("cut off");
		for (let length = 2; length < archive.length; length++) {
			await expect(unpackBundle(archive.subarray(0, length))).rejects.toThrow(/cut off.*: \w/);
		}
	});

	it("gives files or a refusal, whichever byte of the tar is changed", async () => {
		const tar = gunzipSync(await packBundle(FILES));
		const damage = fc.asyncProperty(fc.nat(tar.length - 1), fc.nat(255), async (place, byte) => {
			const damaged = gzipSync(Buffer.from(tar).fill(byte, place, place + 1));
			const outcome = await unpackBundle(damaged).catch((error) => error);
			expect([Map, EmDashValidationError]).toContain(outcome.constructor);
		});
		await fc.assert(damage, { seed: 1, numRuns: 200 });
	});
});

describe("checking", () => {
	const found = (manifest: object, source?: object) =>
		checkBundle(filesOf({ id: "hello", ...manifest }), source).map(
			({ severity, message }) => `${severity}: ${message}`,
		);
	const withManifest = (content: string | Buffer) => ({ files: { "manifest.json": content } });
	const pages = [{ path: "/", label: "Hello" }];
	const sixShots = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`screenshots/${n}`, png(2)]));

	it("finds nothing in a good bundle", () => {
		const files = { "icon.png": png(256), "screenshots/a.png": png(1920, 1080) };
		const packageExports = { ".": { types: "./a.d.ts", source: "./a.ts", import: "./a.js" } };
		const code = 'export default { note: `import "node:fs"` };';
		const good = { admin: { pages }, routes: ["admin"], files, code };
		expect(found(good, { packageExports })).toEqual([]);
	});

	it("reads a manifest as Windows saves it", () => {
		const text = '\uFEFF{\r\n"id": "hello", "version": "1.0.0", "name": "Olá"\r\n}';
		for (const encoding of ["utf8", "utf16le"] as const) {
			const files = filesOf({ id: "", ...withManifest(Buffer.from(text, encoding)) });
			expect(openBundle(files).manifest.name).toBe("Olá");
		}
	});

	it.each([
		[withManifest('{ "id": '), /^error: manifest.json: This is not JSON.* line 1/],
		[withManifest("[]"), /^error: manifest.json: Must be an object/],
		[{ version: "one" }, /^error: manifest.json: version: Must be a version/],
		[{ capabilities: ["root"] }, /^error: manifest.json: capabilities/],
		[{ hooks: ["content:nope"] }, /^error: manifest.json: hooks.*content:nope/],
		[{ code: " " }, /^error: backend.js: The file is empty/],
		[{ code: "export default {" }, /^error: backend.js is not a JavaScript module/],
		[{ code: 'import fs from "fs";' }, /^error: .*"fs", a Node built-in/],
		[{ code: 'await import("node:os");' }, /^error: .*"node:os", a Node built-in/],
		[{ code: 'export * from "zod";' }, /^error: .*"zod", but must hold all/],
		[{ files: { big: "x".repeat(129 * KIB) } }, /^error: big has 129 KiB/],
		[{ admin: { pages } }, /^error: .*no route named "admin"/],
		[{ capabilities: ["read:content"] }, /^warning: .*is now "content:read"/],
		[{ capabilities: ["network:request"] }, /^warning: .*no allowedHosts/],
		[{ capabilities: ["network:request:unrestricted"] }, /^warning: .*any public host/],
		...["https://a.test", "a.test/v1", "a.test:8080", "[::1]:80", "api.*.test", "*a.test"].map(
			(host): [object, RegExp] => [
				{ allowedHosts: ["a.test", "*.a.test", "[::1]", "::1", host] },
				/^warning: allowedHosts: .* is not a host/,
			],
		),
		[{ admin: { entry: "./admin" } }, /^warning: admin.entry/],
		[{ admin: { portableTextBlocks: [{ type: "a", label: "A" }] } }, /^warning: admin.portable/],
		[{ hooks: ["page:fragments"] }, /^warning: .*page:fragments does not run/],
		[{ files: { "icon.png": png(64) } }, /^warning: icon.png should be/],
		[{ files: { "screenshots/a.png": png(1921, 2) } }, /^warning: screenshots\/a.png should/],
		[{ files: sixShots }, /^warning: There are 6 screenshots/],
	])("finds problem %#", (manifest, problem) => {
		expect(found(manifest)).toEqual([expect.stringMatching(problem)]);
	});

	it("checks what the bundle was made from", () => {
		const descriptor = { format: "standard", adminEntry: "./admin", portableTextBlocks: [{}] };
		expect(found({}, { descriptor, packageExports: { "./sandbox": "./src/a.ts" } })).toEqual([
			expect.stringMatching(/^error: package.json exports .\/src\/a.ts/),
			expect.stringMatching(/^error: adminEntry/),
			expect.stringMatching(/^error: portableTextBlocks/),
		]);
	});
});
