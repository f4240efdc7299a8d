import { readFileSync } from "node:fs";
import { join } from "node:path";

import { expect, it, onTestFinished } from "vitest";

import { startSite } from "../support/fixture-site.ts";
import { run, WORKSPACE } from "../support/process.ts";

it("runs repositories, seeds, previews and converters inside a built site", async () => {
	const site = await startSite();
	onTestFinished(() => site.stop());
	const span = { _type: "span", _key: "s", text: "Kept", marks: ["strong"] };
	const blocks = [
		{ _type: "block", _key: "b", style: "h2", markDefs: [], children: [span] },
		{ _type: "unknown", _key: "u" },
	];
	const headers = { "Content-Type": "application/json" };
	const response = await fetch(`${site.url}/script-api`, {
		method: "POST",
		headers,
		body: JSON.stringify(blocks),
	});
	expect(await response.json()).toEqual({
		database: {
			migrated: [0, []],
			slugs: ["third", "two", "one"],
			file: "a.png",
			valid: [true, false],
			errors: ["EmDashDatabaseError", "EmDashValidationError", "SchemaError", "EmDashStorageError"],
		},
		previews: {
			found: [true, true],
			unlocks: { collection: "posts", id: "two" },
			forged: { valid: false, error: "invalid" },
		},
		roundTrip: blocks,
		text: ["été", "#"],
		thumbnail: { width: 64, height: 32 },
	});
});

it("has no export that every built site of the tests leaves unused", async () => {
	const read = (file: string) => readFileSync(join(WORKSPACE, file), "utf8");
	async function textOf(...patterns: string[]) {
		const { stdout } = await run("git", ["ls-files", "-z", ...patterns], { cwd: WORKSPACE });
		return stdout
			.split("\0")
			.filter((file) => /\.(?:astro|m?js|tsx?)$/.test(file))
			.map(read)
			.join("\n");
	}
	const tests = "packages/core/tests";
	const sites = await textOf("demos", `${tests}/sites`, `${tests}/integration/packaging/fixtures`);
	const calls = await textOf(`${tests}/integration`);
	const surface = read(`${tests}/integration/packaging/public-surface.txt`);
	const names = [...surface.matchAll(/^emdash(?:\/\S+)?\n((?:\t\w+\n)+)/gm)].flatMap(([, list]) =>
		list!.match(/\w+/g)!,
	);
	expect(names).toContain("getMenu");
	// The integration adds the middleware to every site, and a test site is for use outside one.
	const unused = names.filter(
		(name) =>
			!["onRequest", "createTestSite"].includes(name) &&
			!new RegExp(`\\b${name}\\b`).test(sites) &&
			!new RegExp(`call\\(\\s*"${name}[."]`).test(calls),
	);
	expect(unused).toEqual([]);
});
