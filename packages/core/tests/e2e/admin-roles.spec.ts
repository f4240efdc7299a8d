import type { Page } from "@playwright/test";

import { startSite } from "../support/fixture-site.ts";
import { ok } from "../support/http.ts";
import { ADMIN, box, button, createEntry, expectSaved, joinAs, readEntry } from "./admin-pages.ts";
import { expect, test, testOn } from "./fixtures.ts";

const ROLES = { Subscriber: 10, Contributor: 20, Author: 30, Editor: 40 };

const EVERYONE = ["Dashboard", "Search", "Posts", "Pages", "Media"];
const WRITERS = [...EVERYONE, "Calendar"];
const STRUCTURE = ["Taxonomies", "Bylines", "Menus", "Widgets", "Sections"];
const NAVIGATION = {
	Subscriber: EVERYONE,
	Contributor: WRITERS,
	Author: WRITERS,
	Editor: [
		...WRITERS,
		...STRUCTURE,
		"Comments",
		"Content Types",
		"Redirects",
		"Plugins",
		"Settings",
	],
};

/** Notes every refused request, and can wait until none is under way. */
function watch(page: Page) {
	const refused: string[] = [];
	const open = new Set<unknown>();
	page.on("request", (request) => request.resourceType() === "fetch" && open.add(request));
	page.on("load", () => open.clear());
	page.on("requestfailed", (request) => open.delete(request));
	page.on("response", (response) => {
		open.delete(response.request());
		if (response.status() === 403) refused.push(`${response.url()} on ${page.url()}`);
	});
	async function settle() {
		await expect(page.locator("h1").first()).toBeAttached();
		await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
		await expect.poll(() => open.size, { intervals: [20] }).toBe(0);
	}
	return { refused, settle };
}

/** Presses each button of the screen once, and agrees to what it asks, until one leads away. */
async function pressEverything(page: Page, settle: () => Promise<void>) {
	const { pathname } = new URL(page.url());
	const pressed = new Set<string>();
	for (;;) {
		await settle();
		const isDone = await page.evaluate(
			([here, done]) => {
				if (location.pathname !== here) return true;
				const dialog = [...document.querySelectorAll(".dialog")].at(-1);
				const next = [...(dialog ?? document.querySelector("main")!).querySelectorAll("button")]
					.filter((each) => !each.closest(".dialog-header, [role=toolbar]"))
					.map((each) => ({
						each,
						name: `${Boolean(dialog)} ${each.ariaLabel ?? each.textContent}`,
					}))
					.find(({ name }) => !done.includes(name) && !/Cancel|Duplicate/.test(name));
				(next?.each ?? dialog?.querySelector<HTMLElement>(".dialog-header button"))?.click();
				return next?.name ?? !dialog;
			},
			[pathname, [...pressed]] as const,
		);
		if (isDone === true) return;
		if (isDone) pressed.add(isDone);
	}
}

for (const [name, role] of Object.entries(ROLES)) {
	test(`offers the role ${name} nothing that the server refuses it`, async ({ page, demo }) => {
		const user = await joinAs(page, demo, role);
		const first = async (route: string) => (await ok(demo.rest(`GET ${route}`))).items[0];
		const theirs = await first("content/posts?status=published");
		const own = await createEntry(demo, "posts", { title: "Mine" }, { isLive: true });
		await ok(demo.rest(`PUT content/posts/${own}`, { authorId: user.id, data: { title: "New" } }));
		const trashed = await createEntry(demo, "posts", { title: "Gone" });
		await ok(demo.rest(`DELETE content/posts/${trashed}`));
		await ok(demo.rest("POST redirects", { source: "/old", destination: "/" }));
		const { refused, settle } = watch(page);

		await page.goto(ADMIN);
		const links = page.locator(".nav-groups").getByRole("link");
		await expect(links).toHaveCount(NAVIGATION[name as keyof typeof ROLES].length);
		for (const label of NAVIGATION[name as keyof typeof ROLES]) {
			await links.getByText(label, { exact: true }).click();
			await expect(page.getByRole("heading", { level: 1, name: label })).toBeVisible();
			await settle();
		}

		// These can be typed or passed on, whatever the navigation shows.
		const structure = [
			"taxonomies/category",
			`bylines/${(await first("admin/bylines")).id}`,
			"menus/primary",
			"widgets",
			"sections",
			`sections/${(await first("sections")).slug}`,
		];
		for (const path of [
			"search?q=the",
			"account",
			`media?file=${(await first("media")).id}`,
			`content/posts/${theirs.id}`,
			`content/posts/${own}`,
			"content/posts/new",
			"content/posts?status=trash",
			"content/posts?status=scheduled",
			"content/pages",
			...(role < ROLES.Editor ? structure : ["content-types", "content-types/posts", "comments"]),
			"redirects",
			"plugins-manager",
			"settings",
			"settings/sign-in",
			"users",
		]) {
			await page.goto(`${ADMIN}/${path}`);
			// An account's own buttons would sign it out.
			await (path === "account" ? settle() : pressEverything(page, settle));
		}

		expect(refused).toEqual([]);
	});
}

test("lets an Editor hand an entry over, and follows a role that changes meanwhile", async ({
	page,
	demo,
}) => {
	const author = await joinAs(page, demo, ROLES.Author, "Ada");
	const editor = await joinAs(page, demo, ROLES.Editor);
	const id = await createEntry(demo, "posts", { title: "Handed over" }, { isLive: true });
	const own = await createEntry(demo, "posts", { title: "Kept" });
	await ok(demo.rest(`PUT content/posts/${own}`, { authorId: editor.id }));
	await page.clock.install();
	await page.goto(`${ADMIN}/content/posts/${id}`);

	await button(page, "Change author").click();
	const dialog = page.getByRole("dialog");
	await dialog.getByLabel("Author", { exact: true }).selectOption(author.id);
	await button(dialog, "Change author").click();
	await expect(page.getByText("The entry now belongs to Ada")).toBeVisible();
	expect(await readEntry(demo, "posts", id)).toMatchObject({
		authorId: author.id,
		draftRevisionId: null,
	});
	await box(page, "Title").fill("Still mine to edit");
	await expectSaved(page);

	await page.getByRole("navigation").getByRole("link", { name: "Posts" }).click();
	await expect(page.getByRole("checkbox", { name: "Select Still mine" })).toBeVisible();
	await ok(demo.rest(`PUT admin/users/${editor.id}`, { role: ROLES.Author }));
	await page.clock.fastForward("00:30");

	await expect(page.getByRole("link", { name: "Settings" })).toHaveCount(0);
	await page.getByRole("checkbox", { name: "Select all" }).check();
	await expect(page.getByText("1 selected")).toBeVisible();
	await expect(page.getByRole("checkbox", { name: "Select Kept" })).toBeChecked();
});

testOn(startSite)("offers to translate only what one may edit", async ({ page, demo }) => {
	const author = await joinAs(page, demo, ROLES.Author);
	const fields = [{ slug: "title", type: "string" }];
	await ok(demo.rest("POST schema/collections", { slug: "notes", label: "Notes", fields }));
	const id = await createEntry(demo, "notes", { title: "Hello" });
	await page.goto(`${ADMIN}/content/notes/${id}`);
	await expect(page.getByRole("navigation", { name: "Translations" })).toContainText("French");
	await expect(button(page, "Translate into French")).toHaveCount(0);

	await ok(demo.rest(`PUT content/notes/${id}`, { authorId: author.id }));
	await page.reload();

	await expect(button(page, "Translate into French")).toBeVisible();
});
