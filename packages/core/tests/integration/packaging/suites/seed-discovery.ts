import { afterAll, beforeAll, describe, expect, test } from "vitest";

import { project } from "../support/tarball.ts";

const seedTitled = (title: string) =>
	JSON.stringify({ version: "1", settings: { title } }, null, "\t").replaceAll("\n", "\r\n");

describe("a new site takes the first seed that parses", () => {
	let manifest: string;

	async function buildOnNewDatabase() {
		const { code, output } = await project.astro(["build"], { EMDASH_DATABASE_URL: ":memory:" });
		if (code !== 0) throw new Error(output);
		return { output, home: project.read("dist/index.html") };
	}

	beforeAll(() => {
		project.reset();
		manifest = project.read("package.json");
		project.write("package.json", { ...JSON.parse(manifest), emdash: { seed: "my seed.json" } });
		project.write("my seed.json", Buffer.from(`\uFEFF${seedTitled("Declared ü")}`, "utf16le"));
		project.write(".emdash/seed.json", `\uFEFF${seedTitled("Hidden ü")}`);
	});
	afterAll(() => project.write("package.json", manifest));

	test(".emdash/seed.json, with a byte-order mark", async () => {
		expect((await buildOnNewDatabase()).home).toContain("<title>Hidden ü</title>");
	});

	test("then the one that package.json names, in UTF-16", async () => {
		project.write(".emdash/seed.json", "{ cut off");
		const { output, home } = await buildOnNewDatabase();
		expect(home).toContain("<title>Declared ü</title>");
		expect(output).toMatch(/seed\.json: This is not JSON/);
	});

	test("then seed/seed.json, without its entries", async () => {
		project.remove(".emdash");
		project.remove("my seed.json");
		const { output, home } = await buildOnNewDatabase();
		expect(home).toContain("<title>Outside</title>");
		expect(home).not.toContain("Jerry");
		expect(output).toContain("my seed.json: There is no such file.");
	});

	test("then the built-in one", async () => {
		project.remove("seed");
		await using _server = await project.serveDev();
		expect(project.read("emdash-env.d.ts")).toMatch(/posts: Post;\s+pages: Page;/);
	});
});
