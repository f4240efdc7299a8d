import type { Page } from "@playwright/test";

import { ok } from "../support/http.ts";
import { ADMIN, button, createEntry, createEvents, readEntry } from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

const titles = (page: Page) => page.getByRole("table").getByRole("link");

test.beforeEach(({ demo }) => createEvents(demo, { admin: { listColumns: ["seats"] } }));

test("searches, filters, sorts and pages on the server, and keeps it in the address", async ({
	admin,
	demo,
}) => {
	await createEntry(demo, "events", { title: "100%25 & more", seats: 99 }, { isLive: true });
	for (let seats = 1; seats <= 51; seats++) {
		await createEntry(demo, "events", { title: `Talk ${seats}`, seats });
	}
	await admin.goto(`${ADMIN}/content/events`);
	await expect(admin.getByText("52 entries")).toBeVisible();
	await button(admin, "Seats").click();
	await expect(titles(admin).first()).toHaveText("Talk 1");
	await button(admin, "Next").click();
	await expect(titles(admin)).toHaveText(["Talk 51", "100%25 & more"]);
	await button(admin, "Previous").click();
	await expect(titles(admin)).toHaveCount(50);

	await admin.getByRole("searchbox").fill("%25 & m");
	await expect(titles(admin)).toHaveText(["100%25 & more"]);
	await admin.reload();
	await expect(admin.getByRole("searchbox")).toHaveValue("%25 & m");
	await expect(titles(admin)).toHaveText(["100%25 & more"]);
	await button(admin, "Drafts").click();
	await button(admin, "Clear search").click();
	await expect(admin.getByText("51 entries")).toBeVisible();
});

test("Undo brings a trashed entry back as it was, but publishes no pending edit", async ({
	admin,
	demo,
}) => {
	const live = await createEntry(demo, "events", { title: "Live" }, { isLive: true });
	const edited = await createEntry(demo, "events", { title: "Edited" }, { isLive: true });
	await ok(demo.rest(`PUT content/events/${edited}`, { data: { summary: "Not ready" } }));
	await admin.goto(`${ADMIN}/content/events`);
	for (const name of ["Live", "Edited"]) {
		await button(admin, `Move ${name} to trash`).click();
		await expect(titles(admin)).toHaveCount(1);
		await button(admin, "Undo").click();
		await expect(titles(admin)).toHaveCount(2);
	}
	expect((await readEntry(demo, "events", live)).status).toBe("published");
	expect((await readEntry(demo, "events", edited)).status).toBe("draft");
});

test("the trash restores, and deletes for good after asking", async ({ admin, demo }) => {
	for (const title of ["Kept", "Gone"]) {
		await admin.goto(`${ADMIN}/content/events/${await createEntry(demo, "events", { title })}`);
		await button(admin, "Move to trash").click();
		await expect(admin.getByText("No events yet")).toBeVisible();
	}
	await button(admin, "Trash").click();
	await button(admin, "Restore Kept").click();
	await button(admin, "Delete Gone for good").click();
	await button(admin, "Delete for good").click();
	await expect(admin.getByText("Nothing here")).toBeVisible();
	await button(admin, "All").click();
	await expect(titles(admin)).toHaveText(["Kept"]);
});
