import type { Page } from "@playwright/test";

import { ok } from "../support/http.ts";
import { expectAccessible } from "./accessibility.ts";
import { ADMIN, box, button, createEntry, expectSaved, joinAs, readEntry } from "./admin-pages.ts";
import { expect } from "./fixtures.ts";
import { test } from "./plugin-site.ts";

const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const SLIPPED = "The plugin Butterfingers could not show thisIt slipped.";

test("plugins are listed, switched, chosen between and set up", async ({ admin, demo }) => {
	await demo.rest("GET plugins/broken/drop");
	await link(admin, "Plugins").click();
	await expect(region(admin, "Notes").getByRole("listitem")).toHaveText([
		"Read, create, change and delete entries",
		/^Exchange data with: api\.example\.com\s*\*\.example\.org/,
		/^See the names and email addresses/,
	]);
	await expect(region(admin, "Notes")).toContainText("Trusted");
	await region(admin, "Butterfingers").getByText("1 recent error").click();
	await expect(admin.getByText("Dropped <b>it</b>.")).toBeVisible();
	await expect(region(admin, "Stuck").getByRole("alert")).toContainText("There is no licence.");
	await admin.getByLabel("Moderate comments").selectOption("Butterfingers");
	await expect(admin.getByText("Your choice is saved.")).toBeVisible();
	expect((await ok(demo.rest("GET admin/hooks/exclusive"))).items).toContainEqual(
		expect.objectContaining({ hookName: "comment:moderate", selectedPluginId: "broken" }),
	);
	await expectAccessible(admin, "list");

	await expect(link(admin, "Slippery page")).toBeVisible();
	await admin.getByRole("switch", { name: "Use Butterfingers" }).click();
	await expect(link(admin, "Slippery page")).toBeHidden();

	await link(admin, "Settings of Stuck").click();
	await box(admin, "Licence").fill("paid");
	await button(admin, "Save changes").click();
	await expect(button(admin, "Revert")).toBeHidden();
	await admin.goBack();
	await button(region(admin, "Stuck"), "Retry").click();
	await expect(admin.getByText("Stuck is on.")).toBeVisible();

	const stored = async () => {
		const rows = await ok(demo.rest("GET plugins/@acme/notes/settings"));
		return Object.fromEntries(rows.map(({ key, value }: any) => [key.slice(9), value]));
	};
	const save = async () => {
		await button(admin, "Save changes").click();
		await expect(button(admin, "Revert")).toBeHidden();
	};
	const token = admin.getByLabel("API token");
	await link(admin, "Settings of Notes").click();
	await expect(box(admin, "Greeting")).toHaveValue("Hello");
	await token.fill("hush-hush");
	await admin.getByRole("switch", { name: "Announce new notes" }).click();
	await admin.getByLabel("Order").selectOption("Oldest first");
	for (const [typed, problem] of [
		["many", /number/],
		["51", /50/],
	] as const) {
		await box(admin, "Limit").fill(typed);
		await button(admin, "Save changes").click();
		await expect(box(admin, "Limit")).toHaveAccessibleDescription(problem);
		await expect(box(admin, "Limit")).toBeFocused();
	}
	await expectAccessible(admin, "settings");
	await box(admin, "Limit").fill("7");
	await save();
	const others = { limit: 7, loud: false, order: "old" };
	expect(await stored()).toEqual({ ...others, token: "hush-hush" });
	await expect(token).toHaveValue("");

	await admin.reload();
	await expect(admin.getByText("Saved, and never shown")).toBeVisible();
	await box(admin, "Greeting").fill("Hi");
	await save();
	expect(await stored()).toEqual({ ...others, greeting: "Hi", token: "hush-hush" });
	await button(admin, "Clear").click();
	await save();
	expect(await stored()).toEqual({ ...others, greeting: "Hi" });
});

test("plugins' components work in each place, and fail alone", async ({ admin, demo }) => {
	await expect(region(admin, "Notes so far").getByText("0 noted")).toHaveCSS("font-size", "28px");
	await expect(region(admin, "Slippery widget")).toContainText(SLIPPED);
	await expectAccessible(admin, "dashboard");

	await link(admin, "Slippery page").click();
	await expect(admin.getByRole("main").getByRole("alert")).toHaveText(SLIPPED);
	await admin.keyboard.press("ControlOrMeta+k");
	await admin.getByRole("dialog").getByRole("combobox").fill("about notes");
	await admin.getByRole("option", { name: "About notes" }).click();
	await expect(admin.getByText("Notes are short.")).toBeVisible();
	await expect(admin.getByRole("heading", { level: 1 })).toHaveText("About notes");
	await expect(admin.locator("[aria-current=page]")).toHaveText("About notes");
	await link(admin, "Settings of Notes").click();
	await expect(box(admin, "Greeting")).toBeVisible();

	await admin.goto(`${ADMIN}/plugins/@acme/notes`);
	await button(admin, "Add note").click();
	await expect(admin.getByText("Write something.")).toBeVisible();
	await box(admin, "Note").fill("Buy ink");
	await button(admin, "Add note").click();
	await expect(admin.getByRole("cell", { name: "Buy ink" })).toBeVisible();
	await expect(admin.getByRole("heading", { level: 1 })).toHaveText("The board");
	await expectAccessible(admin, "page");

	const votes = { slug: "votes", label: "Votes", type: "json", widget: "@acme/notes:votes" };
	await ok(demo.rest("POST schema/collections/reviews/fields", votes));
	const review = { title: "Soup", stars: 2, place: "Porto", votes: { up: 1 } };
	const id = await createEntry(demo, "reviews", review);
	await admin.goto(`${ADMIN}/content/reviews`);
	const headings = admin.getByRole("columnheader");
	await expect(headings).toContainText(["Title", "For admins", "Place in list", "Slippery"]);
	await expect(admin.getByRole("cell")).toContainText([
		"in reviews",
		"1 of 1",
		"Butterfingers failed",
	]);
	await expectAccessible(admin, "columns");

	await link(admin, "Soup").click();
	await button(admin, "About this review").click();
	await button(admin, "Slippery panel").click();
	await expect(admin.getByText("Soup is in reviews.")).toBeVisible();
	await expect(admin.getByText(SLIPPED)).toBeVisible();
	await expect(box(admin, "Place")).toHaveValue("Porto");
	await expect(admin.getByLabel("Stars").getByRole("option")).toHaveCount(5);
	await admin.getByLabel("Stars").selectOption("★★★★");
	await box(admin, "Mood (fragile)").fill("Wow!");
	await expect(box(admin, "Mood")).toHaveValue("Wow!");
	await expect(admin.getByText("The widget from the plugin Butterfingers failed")).toBeVisible();
	await button(admin, "Vote up").dblclick();
	await button(admin, "Hand over the event").click();
	await expectSaved(admin);
	await expectAccessible(admin, "editor");
	expect((await readEntry(demo, "reviews", id)).data).toEqual({
		title: "Soup",
		stars: 4,
		mood: "Wow!",
		place: "Porto",
		votes: { up: 3 },
	});

	await admin.goto(`${ADMIN}/content-types/reviews?field=place`);
	const choice = admin.getByLabel("Edit with");
	await expect(choice).toHaveAccessibleDescription(/not available/);
	await expect(choice.getByRole("option", { name: "Stars (Notes)" })).toHaveCount(0);
	await choice.selectOption("Fragile box (Butterfingers)");
	await box(admin, "Widget options").fill("[1]");
	await button(admin, "Save field").click();
	await expect(box(admin, "Widget options")).toHaveAccessibleDescription(/Must be a JSON object/);
	await expectAccessible(admin, "field dialog");
	await box(admin, "Widget options").fill('{ "zoom": 3 }');
	await button(admin, "Save field").click();
	await expect(admin.getByRole("dialog")).toBeHidden();
	const { item } = await ok(demo.rest("GET schema/collections/reviews/fields/place"));
	expect([item.widget, item.options]).toEqual(["broken:fragile", { zoom: 3 }]);

	await ok(demo.rest("POST admin/plugins/broken/disable"));
	await joinAs(admin, demo, 20);
	await admin.goto(`${ADMIN}/content/reviews`);
	await expect(headings).toHaveText(["Title", "Place in list", "Status", "Updated", "Actions"]);
	await expect(link(admin, "Note board")).toBeVisible();
	await expect(link(admin, "About notes")).toBeHidden();
	await link(admin, "Soup").click();
	await expect(admin.getByLabel("Stars")).toBeDisabled();
	await expect(box(admin, "Place")).toHaveValue("Porto");
	await admin.goto(`${ADMIN}/plugins/shop/overview`);
	await expect(admin.getByRole("main")).toContainText("your role does not include it");
});
