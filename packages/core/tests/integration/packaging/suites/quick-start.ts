import { existsSync } from "node:fs";
import { join } from "node:path";

import { beforeAll, describe, expect, test } from "vitest";

import { bearer, restClient } from "../../../support/http.ts";
import { pinned } from "../support/checkout.ts";
import { pnpm } from "../support/package-managers.ts";
import { CUSTOM_MARK, Project, SEEDED_PAGE, SLOW } from "../support/project.ts";
import { pack, project, scratch } from "../support/tarball.ts";

const SANITIZED_HTML = "<i>Fish &amp; chips</i>";

describe("the tarball", () => {
	test("takes nothing named like EmDash from the registry", () => {
		const { packages } = JSON.parse(project.read("package-lock.json"));
		const ours = Object.keys(packages).filter((path) => /emdash(?!.*node_modules)/.test(path));
		expect(ours).toEqual(["node_modules/@emdash-cms/plugin-forms", "node_modules/emdash"]);
		for (const path of ours) expect(packages[path].resolved).toMatch(/^file:/);
	});

	test("imports, in code and in types, only what it depends on", () => {
		const manifest = JSON.parse(project.read("node_modules/emdash/package.json"));
		const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
		const sources = ["dist", "src/ui"].flatMap((folder) => [
			...project.filesIn(`node_modules/emdash/${folder}`).values(),
		]);
		const imports =
			/(?:^(?:import|export)\b[^"`\n]*?\bfrom ?|^import ?|\bimport\()"((?:@[\w-]+\/)?[\w:][\w:.-]*)/gm;
		const names = sources.flatMap((source) =>
			[...source.matchAll(imports)].map(([, name]) => name!),
		);
		expect(names).toContain("kysely");
		expect(
			names.filter(
				(name) => !declared.includes(name) && !/^(?:node:|astro:|virtual:|emdash$)/.test(name),
			),
		).toEqual([]);
	});

	test("installs as well when pnpm packs it", SLOW, async () => {
		const other = new Project(join(scratch.path, "other site"));
		await pnpm(["add", "--prefer-offline", await pack(pnpm), pinned("astro")], other.root);
		other.reset();
		expect((await other.emdash("seed")).content.created).toBe(1);
		expect([...other.filesIn("node_modules/emdash/dist").keys()].sort()).toEqual(
			[...project.filesIn("node_modules/emdash/dist").keys()].sort(),
		);
	});
});

describe("the quick start", SLOW, () => {
	beforeAll(async () => {
		project.reset();
		await project.emdash("seed", "seed/seed.json");
	});

	test("serves a seeded entry under astro dev", async () => {
		await using server = await project.serveDev();
		expect(await server.text("/")).toMatch(SEEDED_PAGE);
		expect(await server.text("/custom")).toMatch(CUSTOM_MARK);
		expect(await server.text("/custom")).toContain(SANITIZED_HTML);
	});

	test("builds static pages without an adapter, and says what is left out", async () => {
		const { code, output } = await project.astro(["build"]);
		expect(output).toContain("astro add node");
		expect(code).toBe(0);
		const files = project.filesIn("dist");
		expect(files.get("index.html")).toMatch(SEEDED_PAGE);
		expect(files.get("custom/index.html")).toMatch(CUSTOM_MARK);
		expect(files.get("custom/index.html")).toContain(SANITIZED_HTML);
		// Astro writes the scripts of all that `emdash/ui` exports, but links only those of what a page shows.
		expect(files.get("index.html")).not.toContain("<script");
		const scripts = [...files.keys()].filter((name) => /\.m?js$/.test(name));
		expect(
			scripts.filter((name) => !/^_astro\/(?:form-script|reactions|request)/.test(name)),
		).toEqual([]);
	});

	test("keeps the admin and the API on demand in a static build with an adapter", async () => {
		project.configure({ astro: 'output: "static"' });
		await project.build();
		expect(project.read("dist/client/index.html")).toMatch(SEEDED_PAGE);
		const { token } = await project.emdash("auth", "token", "--email", "admin@example.com");

		await using server = await project.serveBuild();
		expect(await server.text("/")).toMatch(SEEDED_PAGE);
		expect(await server.text("/_emdash/admin/login")).toContain('id="emdash-admin"');
		const { data } = await restClient(server.url, bearer(token))("GET content/posts/hello-world");
		expect(data.item.data.title).toBe("Tom & <Jerry>");
		expect(existsSync(join(scratch.path, "data.db"))).toBe(false);
	});
});
