import type { Page } from "@playwright/test";

import { ok } from "../support/http.ts";
import { ADMIN, button, createEntry, createEvents, expectSaved, readEntry } from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

const titles = (page: Page) => page.getByRole("table").getByRole("link");
const selectAll = (page: Page) => page.getByRole("checkbox", { name: "Select all" }).check();

test.beforeEach(({ demo }) => createEvents(demo));

test("publishes a selection, and says which entry failed and why", async ({ admin, demo }) => {
	const ids = [];
	for (const title of ["One", "Two", "Broken"])
		ids.push(await createEntry(demo, "events", { title }));
	await ok(demo.rest(`PUT content/events/${ids[2]}`, { data: { price: -1 }, skipRevision: true }));
	await admin.goto(`${ADMIN}/content/events`);
	await selectAll(admin);
	await button(admin, "Publish").click();
	await expect(admin.getByText("2 entries published.")).toBeVisible();
	await expect(admin.getByRole("alert").getByRole("listitem")).toHaveText([/Broken: .*price/i]);
	const entries = await Promise.all(ids.map((id) => readEntry(demo, "events", id)));
	expect(entries.map(({ status }) => status)).toEqual(["published", "published", "draft"]);

	await expect(admin.getByText("1 selected")).toBeVisible();
	await button(admin, "Archive").click();
	await expect(admin.getByText("1 entry archived.")).toBeVisible();
	await button(admin, "Archived").click();
	await expect(titles(admin)).toHaveText(["Broken"]);
});

test("filters by author and by days of the site's zone, in the address", async ({
	admin,
	demo,
}) => {
	await ok(demo.rest("POST settings", { timezone: "Asia/Tokyo" }));
	for (const [title, createdAt] of [
		["Before", "2020-05-09T14:59:00Z"],
		["Early", "2020-05-09T15:00:00Z"],
		["Late", "2020-05-10T14:59:00Z"],
		["After", "2020-05-10T15:00:00Z"],
	]) {
		await ok(demo.rest("POST content/events", { data: { title }, createdAt }));
	}
	await ok(demo.rest("PUT content/events/late", { authorId: null }));
	await admin.goto(`${ADMIN}/content/events`);
	await button(admin, "Filters").click();
	await admin.getByRole("combobox", { name: "Date" }).selectOption("Created");
	await admin.getByLabel("From", { exact: true }).fill("2020-05-10");
	await admin.getByLabel("To", { exact: true }).fill("2020-05-10");
	await expect(titles(admin)).toHaveText(["Late", "Early"]);
	await admin.getByRole("combobox", { name: "Author" }).selectOption({ index: 1 });
	await admin.reload();
	await expect(titles(admin)).toHaveText(["Early"]);
	await button(admin, "Clear filters").click();
	await expect(titles(admin)).toHaveCount(4);
});

test("a reference is found among all rows, shown on its target and named before deleting", async ({
	admin,
	demo,
}) => {
	const post = await createEntry(demo, "posts", { title: "Needle" });
	for (let n = 0; n < 25; n++) await createEntry(demo, "posts", { title: `Hay ${n}` });
	const event = await createEntry(demo, "events", { title: "Fair" });
	await admin.goto(`${ADMIN}/content/events/${event}`);
	for (const name of ["Report", "Reading"]) {
		await admin.getByRole("combobox", { name }).click();
		await admin.keyboard.type("need");
		await admin.getByRole("option", { name: /Needle/ }).click();
	}
	await expectSaved(admin);

	await admin.goto(`${ADMIN}/content/posts/${post}`);
	const referrers = admin.getByRole("region", { name: "Referenced by" });
	await expect(referrers.getByRole("listitem")).toHaveText([/Fair.*Event · Report, Reading/]);
	await button(admin, "Move to trash").click();
	await button(admin, "Trash").click();
	await expect(button(admin, "Restore Needle")).toBeVisible();
	await selectAll(admin);
	await button(admin, "Delete for good").click();
	await expect(admin.getByRole("alertdialog")).toContainText("References in “Fair”");
	await button(admin.getByRole("alertdialog"), "Delete for good").click();
	await expect(admin.getByText("Nothing here")).toBeVisible();
});
