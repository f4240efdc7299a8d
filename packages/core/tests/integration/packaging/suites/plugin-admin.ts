import type { Page } from "@playwright/test";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

import { CLEAN_VISIT, openInBrowser, visitEditorInDev } from "../support/admin-visit.ts";
import { SLOW } from "../support/project.ts";
import { signInLink } from "../support/sign-in.ts";
import { project } from "../support/tarball.ts";

const SOURCE = `import { apiFetch, parseApiResponse } from "emdash/plugin-utils";
import shout from "shout";
import { useEffect, useState } from "react";
import "./admin.css";

function useWord() {
	const [word, setWord] = useState("");
	useEffect(() => {
		apiFetch("/_emdash/api/plugins/ID/word").then(parseApiResponse).then(setWord);
	}, []);
	return shout(word);
}`;
const JSX = `export const widgets = { word: () => <p className="ID">{useWord()}</p> };`;
const COMPILED = `import { jsx } from "react/jsx-runtime";
export const widgets = { word: () => jsx("p", { className: "ID", children: useWord() }) };`;

const PLUGINS = [
	{ id: "compiled", folder: "node_modules/compiled", admin: "admin.js", view: COMPILED },
	{ id: "uncompiled", folder: "node_modules/uncompiled", admin: "admin.tsx", view: JSX },
	{ id: "local", folder: "local", admin: "admin.tsx", view: JSX },
];

/** Each has a dependency in CommonJS, and a React of its own that must never run. */
function writePlugin({ id, folder, admin, view }: (typeof PLUGINS)[number]) {
	const write = (file: string, content: string | object) =>
		project.write(`${folder}/${file}`, content);
	write("package.json", { name: id, version: "1.0.0", type: "module" });
	write(
		"index.js",
		`import { definePlugin } from "emdash";
		export const createPlugin = () => definePlugin({
			id: "${id}",
			version: "1.0.0",
			routes: { word: { handler: async () => "${id} works" } },
			admin: { widgets: [{ id: "word" }] },
		});`,
	);
	write(admin, `${SOURCE}\n${view}`.replaceAll("ID", id));
	write("admin.css", `.${id} { font-size: 31px }`);
	write("node_modules/shout/package.json", { name: "shout", version: "1.0.0" });
	write("node_modules/shout/index.js", "module.exports = (text) => text.toUpperCase();");
	write("node_modules/react/package.json", { name: "react", version: "18.0.0" });
	write("node_modules/react/index.js", 'throw new Error("A second React");');
	const from = folder === id ? `./${id}` : id;
	return { id, version: "1.0.0", entrypoint: `${from}/index.js`, adminEntry: `${from}/${admin}` };
}

async function sizesOfWidgets(page: Page) {
	const words = PLUGINS.map(({ id }) =>
		page.getByText(`${id} works`.toUpperCase(), { exact: true }),
	);
	return Promise.all(words.map((word) => word.evaluate((p) => getComputedStyle(p).fontSize)));
}

const FORMS = {
	forms: [{ id: "hello", name: "Hello", fields: [{ id: "word", kind: "text", label: "Word" }] }],
};
const FORM_PAGE = `---
import { callPluginRoute } from "emdash";
import { PortableText } from "emdash/ui";
const privateRoute = await callPluginRoute("forms", "forms/list");
---
<title>{JSON.stringify(privateRoute)}</title>
<link rel="icon" href="data:," /><PortableText value={[{ _type: "form", formId: "hello" }]} />`;

/** Goes through the block, the routes and the admin page of the plugin that came as a tarball. */
async function sendAndReadForm(page: Page, site: string, word: string) {
	await page.goto(`${site}/form`);
	expect(await page.title()).toBe("null");
	await page.getByLabel("Word").fill(word);
	await page.getByRole("button", { name: "Send" }).click();
	await page.locator("[data-sent]").getByText("Thank you.").waitFor();
	await page.locator("form").waitFor({ state: "hidden" });
	await page.goto(`${site}/_emdash/admin/plugins/forms?form=hello`);
	const row = page.locator("summary", { hasText: word });
	expect(await row.evaluate((each) => getComputedStyle(each).display)).toBe("flex");
}

describe("plugins' admin entries, on a site with a base and without React", SLOW, () => {
	beforeAll(() => {
		project.reset();
		project.write("tsconfig.json", { extends: "astro/tsconfigs/strict" });
		project.write("src/pages/form.astro", FORM_PAGE);
		project.configure({
			imports: 'import { formsPlugin } from "@emdash-cms/plugin-forms";',
			astro: 'output: "server", base: "/blog", devToolbar: { enabled: false }',
			emdash: `plugins: [...${JSON.stringify(PLUGINS.map(writePlugin))}, formsPlugin(${JSON.stringify(FORMS)})]`,
		});
	});
	afterAll(() => PLUGINS.forEach(({ folder }) => project.remove(folder)));

	test("share the admin's React under astro dev, from a cold cache", async () => {
		await using server = await project.serveDev();
		expect(await visitEditorInDev(server.url, "/blog")).toEqual(CLEAN_VISIT);
		await using visit = await openInBrowser(
			`${server.url}/blog/_emdash/api/setup/dev-bypass?redirect=/blog/_emdash/admin`,
		);
		expect(await sizesOfWidgets(visit.page)).toEqual(["31px", "31px", "31px"]);
		await sendAndReadForm(visit.page, `${server.url}/blog`, "Developed");
		expect(visit.seen.errors).toEqual([]);
	});

	test("share it in a build, and leave the site's pages alone", async () => {
		await project.build();
		await using server = await project.serveBuild();
		const page = await server.text("/blog/");
		const sheets = Array.from(page.matchAll(/href="([^"]+\.css)"/g), ([, url]) =>
			server.text(url!),
		);
		expect([page, ...(await Promise.all(sheets))].join()).not.toMatch(/31px|<script/);
		await using visit = await openInBrowser(await signInLink(project, `${server.url}/blog`));
		await visit.page.getByRole("button", { name: "Sign in" }).click();
		expect(await sizesOfWidgets(visit.page)).toEqual(["31px", "31px", "31px"]);
		await sendAndReadForm(visit.page, `${server.url}/blog`, "Built");
		expect(visit.seen.errors).toEqual([]);
	});
});
