import type { Demo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import {
	ADMIN,
	box,
	button,
	createEntry,
	createEvents,
	expectSaved,
	readEntry,
} from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

test.use({ timezoneId: "Asia/Tokyo" });

function scheduleSoon(demo: Demo, collection: string, id: string) {
	const scheduledAt = new Date(Date.now() + 8000).toJSON();
	return ok(demo.rest(`POST content/${collection}/${id}/schedule`, { scheduledAt }));
}

test("schedules in the site's zone, in summer and in winter, and shows it in the calendar", async ({
	admin,
	demo,
}) => {
	await ok(demo.rest("POST settings", { timezone: "America/New_York" }));
	const id = await createEntry(demo, "posts", { title: "Late news" });
	const dialog = admin.getByRole("dialog");
	async function schedule(opener: string, time: string) {
		await button(admin, opener).click();
		await expect(dialog).toContainText("America/New_York");
		await dialog.getByLabel("Publish at").fill(time);
		await button(dialog, "Schedule").click();
		await expect(dialog).toBeHidden();
		return (await readEntry(demo, "posts", id)).scheduledAt;
	}

	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await button(admin, "Schedule").click();
	await dialog.getByLabel("Publish at").fill("2020-01-01T10:00");
	await button(dialog, "Schedule").click();
	await expect(dialog).toContainText("in the future");
	await button(dialog, "Cancel").click();
	expect(await schedule("Schedule", "2099-01-15T09:00")).toBe("2099-01-15T14:00:00.000Z");
	// The clocks go from 2:00 to 3:00 on this day.
	expect(await schedule("Reschedule", "2099-03-08T02:30")).toBe("2099-03-08T07:30:00.000Z");
	expect(await schedule("Reschedule", "2099-07-31T23:30")).toBe("2099-08-01T03:30:00.000Z");

	await admin.goto(`${ADMIN}/calendar?month=2099-08`);
	await expect(admin.getByText("Nothing is scheduled")).toBeVisible();
	await button(admin, "Previous month").press("Enter");
	await expect(admin).toHaveURL(/month=2099-07$/);
	const day = admin.getByRole("listitem").filter({ hasText: "July 31" });
	await day.getByRole("link", { name: /Late news 11:30\sPM · Scheduled/ }).press("Enter");
	await button(admin, "Cancel schedule").click();
	await expect(button(admin, "Schedule")).toBeVisible();
	expect(await readEntry(demo, "posts", id)).toMatchObject({ status: "draft", scheduledAt: null });
});

test("schedules the edit of a live entry, which is listed as scheduled", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "posts", { title: "Prices" }, { isLive: true });
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await box(admin, "Title").fill("New prices");
	await button(admin, "Schedule changes").click();
	await button(admin.getByRole("dialog"), "Schedule").click();
	await expect(admin.getByText("Changes go live")).toBeVisible();
	expect((await readEntry(demo, "posts", id)).liveData.title).toBe("Prices");
	await admin.goto(`${ADMIN}/content/posts?status=scheduled`);
	await expect(admin.locator("tbody tr")).toHaveText([/prices.*Edit scheduled/i]);
});

test("an entry goes live under its open form, and the writer carries on", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "posts", { title: "On time" });
	await scheduleSoon(demo, "posts", id);
	// The form is given the entry as it stands now, however long the browser takes to start.
	const scheduled = { success: true, data: await ok(demo.rest(`GET content/posts/${id}`)) };
	await admin.route(`**/api/content/posts/${id}`, (route) => route.fulfill({ json: scheduled }), {
		times: 1,
	});
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await expect(admin.getByText("went live as scheduled")).toBeVisible({ timeout: 30_000 });
	expect((await fetch(`${demo.url}/posts/on-time`)).status).toBe(200);

	await box(admin, "Title").fill("On time, and more");
	await expectSaved(admin);
	expect(await readEntry(demo, "posts", id)).toMatchObject({
		slug: "on-time",
		data: { title: "On time, and more" },
		liveData: { title: "On time" },
	});
});

test("a schedule that fails shows on the dashboard, in the list and on the entry", async ({
	admin,
	demo,
}) => {
	await createEvents(demo, { supports: ["drafts", "revisions", "scheduling"] });
	const id = await createEntry(demo, "events", { title: "Fair" });
	await scheduleSoon(demo, "events", id);
	await ok(demo.rest(`PUT content/events/${id}`, { data: { price: -1 }, skipRevision: true }));
	const failure = async () => (await readEntry(demo, "events", id)).scheduleError;
	await expect.poll(failure, { timeout: 30_000 }).toBeTruthy();

	await admin.goto(`${ADMIN}/content/events`);
	await expect(admin.getByRole("row", { name: /Fair/ })).toContainText("Schedule failed");
	await admin.getByRole("link", { name: "Dashboard" }).click();
	await admin.getByRole("alert").getByRole("link", { name: "Fair" }).click();
	await expect(box(admin, "Title")).toBeVisible();
	await expect(admin.getByRole("alert")).toContainText(await failure());
	await button(admin, "Dismiss").click();
	await expect(admin.getByRole("alert")).toBeHidden();
	expect(await failure()).toBeUndefined();
});
