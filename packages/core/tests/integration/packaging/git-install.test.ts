import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { afterAll, beforeAll, describe, expect, test } from "vitest";

import { bearer, restClient } from "../../support/http.ts";
import { temporaryFolder } from "../../support/process.ts";
import { CLEAN_VISIT, openInBrowser, visitEditorInDev } from "./support/admin-visit.ts";
import { commitAll, copyWorkingTree, pinned } from "./support/checkout.ts";
import { pnpm } from "./support/package-managers.ts";
import { CUSTOM_MARK, Project, SEEDED_PAGE, SLOW } from "./support/project.ts";

// An older React than EmDash's own, so that there really are two to choose from.
const REACT = ["@astrojs/react@7.1.9", "react@19.2.9", "react-dom@19.2.9"];

const scratch = temporaryFolder();
const project = new Project(join(scratch.path, "my site"));
const add = (...args: string[]) => pnpm(["add", "--prefer-offline", ...args], project.root);

beforeAll(async () => {
	const repository = join(scratch.path, "repository");
	await copyWorkingTree(repository);
	await commitAll(repository);
	// With nothing hoisted, a package can reach only what it declares.
	project.write("pnpm-workspace.yaml", "hoist: false\n");
	await add(pinned("astro"), pinned("@astrojs/node"));
	const url = `git+${pathToFileURL(repository).href}`;
	await add(`--allow-build=emdash@${url}`, `${url}#path:/packages/core`);
}, 600_000);
afterAll(scratch.remove);

describe("installed from a git URL with pnpm", SLOW, () => {
	beforeAll(async () => {
		project.reset();
		await project.emdash("seed");
	});

	test("takes nothing named like EmDash from the registry", () => {
		const keys = project.read("pnpm-lock.yaml").match(/^ {2}\S*emdash.*/gm) ?? [];
		expect(keys).not.toEqual([]);
		expect(keys.filter((key) => !key.includes("emdash@git+file:"))).toEqual([]);
	});

	test("serves a seeded entry and the admin under astro dev", async () => {
		await using server = await project.serveDev();
		expect(await server.text("/")).toMatch(SEEDED_PAGE);
		expect(await server.text("/custom")).toMatch(CUSTOM_MARK);
		expect(await visitEditorInDev(server.url)).toEqual(CLEAN_VISIT);
	});

	test("serves a seeded entry and the API from a build", async () => {
		project.configure({ astro: 'output: "server"' });
		await project.build();
		await using server = await project.serveBuild();
		expect(await server.text("/")).toMatch(SEEDED_PAGE);
		expect(await server.text("/custom")).toMatch(CUSTOM_MARK);
		const { token } = await project.emdash("auth", "token", "--email", "dev@emdash.local");
		const { data } = await restClient(server.url, bearer(token))("GET content/posts");
		expect(data.items).toHaveLength(1);
	});
});

describe("beside @astrojs/react", SLOW, () => {
	beforeAll(async () => {
		await add(...REACT);
		project.reset("island");
	}, 600_000);

	test("the admin, a plugin's JSX and the site's islands share one React under astro dev", async () => {
		await using server = await project.serveDev();
		expect(await visitEditorInDev(server.url)).toEqual(CLEAN_VISIT);
		await using visit = await openInBrowser(`${server.url}/island`);
		await visit.page.locator("astro-island:not([ssr]) button").click();
		await visit.page.getByText("Count 1").waitFor();
		await visit.page.goto(`${server.url}/_emdash/api/setup/dev-bypass?redirect=/_emdash/admin`);
		await visit.page.getByRole("button", { name: "Count 0" }).dispatchEvent("click");
		await visit.page.getByText("Count 1").waitFor();
		expect(visit.seen.errors).toEqual([]);
	});
});
