import { expectAccessible } from "./accessibility.ts";
import { ok } from "../support/http.ts";
import {
	ADMIN,
	box,
	button,
	createEntry,
	createEvents,
	expectSaved,
	publish,
	readEntry,
} from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

test("restores a revision as the draft, and the site changes only at publishing", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "posts", { title: "The quick fox" }, { isLive: true });
	await ok(demo.rest(`PUT content/posts/${id}`, { data: { title: "The lazy fox" } }));
	await ok(demo.rest(`POST content/posts/${id}/publish`, {}));
	const page = async () => (await fetch(`${demo.url}/posts/the-quick-fox`)).text();

	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await box(admin, "Excerpt").fill("Typed a moment ago");
	await button(admin, "History").click();
	const history = admin.getByRole("dialog");
	await expect(history.getByRole("radio", { name: /Pending/ })).toBeChecked();
	await expect(history.getByRole("radio", { name: /Live/ })).toBeVisible();
	await expect(history.locator("ins")).toHaveText(["Typed a moment ago"]);

	await history.getByRole("radio").last().click();
	await admin.reload();
	await expect(history.locator("del")).toHaveText(["quick"]);
	await expect(history.locator("ins")).toHaveText(["lazy", "Typed a moment ago"]);
	await button(history, "Restore this revision").click();
	await expect(box(admin, "Title")).toHaveValue("The quick fox");
	await expect(box(admin, "Excerpt")).toHaveValue("");
	expect(await page()).toContain("The lazy fox");
	const { items } = await ok(demo.rest(`GET content/posts/${id}/revisions`));
	expect(items[1].data.excerpt).toBe("Typed a moment ago");

	await box(admin, "Excerpt").fill("After restoring");
	await publish(admin, "Publish changes");
	expect(await page()).toContain("The quick fox");
});

test("the comparison shows changes that are not words", async ({ admin, demo }) => {
	await createEvents(demo);
	const body = (marks: string[]) => [
		{ _type: "block", _key: "a", children: [{ _type: "span", _key: "b", text: "Come", marks }] },
	];
	const data = { title: "Fair", seats: 10, body: body([]) };
	const id = await createEntry(demo, "events", data, { isLive: true });
	await ok(demo.rest(`PUT content/events/${id}`, { data: { seats: 25, body: body(["strong"]) } }));
	await admin.goto(`${ADMIN}/content/events/${id}?history=open`);
	const history = admin.getByRole("dialog");
	await expect(history.getByRole("term")).toHaveText(["Body", "Seats"]);
	await expect(history.getByRole("definition").first()).toContainText("formatting");
	await expect(history.locator("del, ins")).toHaveText(["Come", "Come", "10", "25"]);
	await expect(history.getByRole("definition").getByRole("listitem")).toHaveText("Bold: “Come”");

	await admin.keyboard.press("Escape");
	await box(admin, "Body").getByText("Come").click();
	const theirs = [
		{ ...body([])[0], textAlign: "center" },
		{ _type: "file", url: "/map.pdf" },
	];
	await ok(demo.rest(`PUT content/events/${id}`, { data: { body: theirs } }));
	await admin.keyboard.press("ControlOrMeta+Alt+2");
	await button(admin, "Compare and choose").click();
	await expect(admin.getByRole("group", { name: "Body" }).getByRole("listitem")).toHaveText([
		"Bold: “Come”",
		"Heading 2",
		"Text alignment: Center",
		"Address: /map.pdf",
	]);
	await expectAccessible(admin, "a conflict of formatting");
});

test("duplicating and archiving take along what was just typed", async ({ admin, demo }) => {
	const id = await createEntry(demo, "posts", { title: "Source" }, { isLive: true });
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await box(admin, "Excerpt").fill("Before archiving");
	await button(admin, "Archive").click();
	await expect(button(admin, "Unarchive")).toBeVisible();
	expect(await readEntry(demo, "posts", id)).toMatchObject({
		status: "archived",
		data: { excerpt: "Before archiving" },
	});
	await button(admin, "Unarchive").click();
	await box(admin, "Excerpt").fill("Before copying");
	await button(admin, "Duplicate").click();
	await expect(admin).not.toHaveURL(new RegExp(id));
	await expect(box(admin, "Excerpt")).toHaveValue("Before copying");
	expect(await readEntry(demo, "posts", id)).toMatchObject({
		status: "draft",
		data: { excerpt: "Before copying" },
	});
});

test("previews what was just typed, and shares a link that needs no sign-in", async ({
	admin,
	demo,
}) => {
	await admin.goto(`${ADMIN}/content/posts/new`);
	await box(admin, "Title").fill("Not out yet");
	await button(admin, "Preview").click();
	const opening = admin.waitForEvent("popup");
	await button(admin, "Open the preview in a new tab").click();
	await expect((await opening).getByRole("heading", { level: 1 })).toHaveText("Not out yet");

	await admin.bringToFront();
	await admin.context().grantPermissions(["clipboard-read", "clipboard-write"]);
	await button(admin, "Preview").click();
	await button(admin, "Share a preview").click();
	await button(admin, "Copy link").click();
	await expect(admin.getByText("The link is copied.")).toBeVisible();
	const link = await admin.evaluate(() => navigator.clipboard.readText());
	expect(await (await fetch(link)).text()).toContain("Not out yet");
	expect((await fetch(`${demo.url}/posts/not-out-yet`)).status).toBe(404);
});

test("a type that supports nothing has one Save, which publishes", async ({ admin, demo }) => {
	await ok(demo.rest("PUT schema/collections/posts", { supports: [] }));
	await admin.goto(`${ADMIN}/content/posts/new`);
	await box(admin, "Title").fill("Straight out");
	await expect(admin.getByText("Unsaved changes")).toBeVisible();
	await button(admin, "Save").click();
	await expect(admin.getByRole("link", { name: "View on site" })).toBeVisible();
	await expect(
		admin.getByRole("button", { name: /History|Schedule|preview|publish/i }),
	).toHaveCount(0);

	await box(admin, "Excerpt").fill("A second thought");
	await button(admin, "Duplicate").click();
	await expect(admin.getByText("Save your changes first")).toBeVisible();
	await button(admin, "Save").click();
	await expectSaved(admin);
	expect(await readEntry(demo, "posts", "straight-out")).toMatchObject({
		status: "published",
		draftRevisionId: null,
		data: { excerpt: "A second thought" },
	});
});
