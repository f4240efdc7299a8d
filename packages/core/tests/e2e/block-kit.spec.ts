import type { Page } from "@playwright/test";

import { ok } from "../support/http.ts";
import { expectAccessible } from "./accessibility.ts";
import { addFile, picture, tile } from "./admin-media-pages.ts";
import { ADMIN, box, button, createEntry, expectSaved, publish, readEntry } from "./admin-pages.ts";
import { insertBlock, insertBySlash } from "./editor-pages.ts";
import { expect } from "./fixtures.ts";
import { test } from "./plugin-site.ts";

const group = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const choice = (page: Page, name: string) => page.getByRole("combobox", { name, exact: true });

/** What the plugin is sent for something that the reader does. */
async function sentBy(page: Page, act: () => Promise<unknown>) {
	const [response] = await Promise.all([page.waitForResponse("**/plugins/shop/admin"), act()]);
	return response.request().postDataJSON();
}

test("a Block Kit page shows every block, acts, and survives faulty ones", async ({ admin }) => {
	const main = admin.getByRole("main");
	const toasts = admin.getByRole("region", { name: "Notifications" });
	await expect(admin.getByRole("region", { name: "Sales" })).toContainText("Sold today12");
	await admin.goto(`${ADMIN}/plugins/shop/overview`);

	await test.step("blocks", async () => {
		for (const text of [
			"Sale ends soon",
			"1,204Rising",
			"Counted <i>every</i> night.",
			"CurrencyEuro",
			'"open": true',
			"Figures are from last night.",
		]) {
			await expect(main).toContainText(text);
		}
		await expect(admin.getByRole("meter", { name: "Shelves" })).toHaveAttribute(
			"aria-valuetext",
			"30 of 40",
		);
		await expect(admin.getByRole("img", { name: "The shop front" })).toBeVisible();
		for (const name of ["Visits and Orders", "Profit and Cost", "Blue ink and <b>Pad</b>"]) {
			await expect(admin.getByRole("img", { name: `Chart of ${name}` })).toBeVisible();
		}
		await admin.getByText("Show the data").first().click();
		await expect(admin.getByRole("row", { name: "Mar 2, 2026 180 45" })).toBeVisible();
		await expect(admin.getByRole("row", { name: "Taste Ink 1, 2" })).toBeVisible();
		await expectAccessible(admin, "every block");
	});

	await test.step("table and actions", async () => {
		const codes = group(admin, "Table").locator("code");
		await button(admin, "Price").click();
		await expect(codes).toHaveText(["ink", "pad"]);
		await expect(admin.getByRole("columnheader", { name: "Price" })).toHaveAttribute(
			"aria-sort",
			"ascending",
		);
		expect(await sentBy(admin, () => button(admin, "Next").click())).toEqual({
			type: "block_action",
			page: "/overview",
			action_id: "turn",
			block_id: "stock",
			value: { sort: { key: "price", dir: "asc" }, cursor: "2" },
		});
		await expect(codes).toHaveText(["pen"]);
		await button(admin, "Previous").click();
		await expect(codes).toHaveText(["ink", "pad"]);

		expect((await sentBy(admin, () => choice(admin, "Shelf").selectOption("Low"))).value).toBe(
			"low",
		);
		await box(admin, "Find").fill("ink");
		expect((await sentBy(admin, () => admin.keyboard.press("Enter"))).value).toBe("ink");
		await button(admin, "Clear stock").click();
		await button(admin, "Keep").click();
		await expect(admin.getByRole("alertdialog")).toBeHidden();
		await expect(toasts).not.toContainText("Did clear.");
		await button(admin, "Clear stock").click();
		expect((await sentBy(admin, () => button(admin, "Clear").click())).value).toEqual({
			all: true,
		});
		await expect(toasts).toContainText("Did clear.");
	});

	await test.step("form", async () => {
		const save = () => button(admin, "Save shop").click();
		await box(admin, "About").fill("Since 1901");
		await expect(choice(admin, "Country")).toBeHidden();
		await admin.getByRole("switch", { name: "Ships abroad" }).check();
		// The list closes on any scrolling, and that of reaching the box may come late.
		await expect(async () => {
			await choice(admin, "Country").fill("nor");
			await admin.keyboard.press("ArrowDown");
			await admin.keyboard.press("Tab");
			await expect(choice(admin, "Country")).toHaveValue("Norway", { timeout: 500 });
		}).toPass();
		await admin.getByLabel("Opens on").fill("2027-01-05");
		await choice(admin, "Best seller").selectOption("Blue ink");
		await admin.getByRole("radio", { name: "Added" }).check();
		await admin.getByRole("checkbox", { name: "Card" }).check();
		await box(admin, "Limit").fill("12");
		await save();
		await expect(box(admin, "Limit")).toBeFocused();
		await expect(box(admin, "Limit")).toHaveAccessibleDescription(/at most 9/);
		await box(admin, "Limit").fill("7");

		// What was typed outlasts another tab, a failure and a refusal that leaves the form out.
		await admin.getByRole("tab", { name: "Refunds" }).click();
		await expect(admin.getByRole("heading", { name: "No refunds" })).toBeVisible();
		await expectAccessible(admin, "other tab");
		await admin.getByRole("tab", { name: "Set-up" }).click();
		for (const [name, said] of [
			["Crash", "The till is closed."],
			["Taken", "That name is taken."],
		] as const) {
			await box(admin, "Shop name").fill(name);
			await save();
			await expect(main.getByRole("alert").filter({ hasText: said })).toBeVisible();
			await expect(box(admin, "Shop name")).toHaveValue(name);
		}
		await box(admin, "Shop name").fill("Quiet");
		await save();
		await expect(toasts).toContainText("Noted.");
		await expect(button(admin, "Save shop")).toBeEnabled();
		await box(admin, "Shop name").fill("Quills");
		expect((await sentBy(admin, () => admin.keyboard.press("Enter"))).values).toEqual({
			name: "Quills",
			about: "Since 1901",
			limit: 7,
			ships: true,
			country: "norway",
			opens: "2027-01-05",
			best: "ink",
			tax: "added",
			pay: ["cash", "card"],
		});
		await expect(box(admin, "Shop name")).toHaveValue("QUILLS");
		await expect(toasts).toContainText("Shop saved.");
	});

	await test.step("faulty replies", async () => {
		await admin.getByRole("link", { name: "Faulty blocks" }).click();
		await expect(admin.locator(".kit-notice")).toHaveText([
			/without a type/,
			/unknown type "constructor"/,
			/“meter” cannot be shown. value: Must be a number, not "full"/,
			/address that is not allowed/,
			/address that is not allowed/,
			/optionsRoute: Must be the name of a route/,
			/too deeply/,
		]);
		await expect(button(admin, "Still here")).toBeVisible();
		await expect(admin.getByRole("heading", { name: "The rest is shown" })).toBeVisible();
		await expectAccessible(admin, "faulty blocks");
		await admin.getByRole("link", { name: "Huge reply" }).click();
		await expect(main.getByRole("alert")).toContainText("too large to show");
	});
});

test("a plugin's block goes from the editor to the page, while the plugin is on", async ({
	admin,
	demo,
	page,
}) => {
	const paragraph = (text: string) => ({ _type: "block", children: [{ _type: "span", text }] });
	const old = {
		_type: "product-card",
		_key: "old",
		productId: "ink",
		story: [paragraph("Made by hand")],
	};
	const content = [old, { _type: "break" }, paragraph("Our pick:")];
	const id = await createEntry(demo, "offers", { title: "Spring", content });
	await addFile(demo, picture("pen.png"));
	await admin.goto(`${ADMIN}/content/offers/${id}`);

	const cards = group(admin, "Product card");
	await cards.getByText("Blue ink").click();
	await box(admin, "Discount").fill("5");
	await box(admin, "Title").click();

	await admin.getByText("Our pick:").click();
	await admin.keyboard.press("End");
	await admin.keyboard.press("Enter");
	await insertBySlash(admin, "Clip");
	await expect(admin.getByPlaceholder("Paste the clip's address")).toBeFocused();
	await admin.keyboard.type("example.com/clip");
	await admin.keyboard.press("Enter");

	await insertBlock(admin, "Product card");
	await expect(choice(admin, "Product")).toBeFocused();
	await choice(admin, "Product").selectOption("Fountain pen");
	await box(admin, "Discount").fill("1x");
	await expect(box(admin, "Discount")).toHaveAttribute("aria-invalid", "true");
	await button(admin, "Add Perk").click();
	await box(admin, "Wording").pressSequentially("Free ink");
	await group(admin, "Photo").getByRole("button").click();
	await tile(admin.getByRole("dialog"), "pen.png").click();
	await expect(button(admin, "Remove Photo")).toBeVisible();
	await expectAccessible(admin, "card");

	await box(admin, "Title").click();
	await box(admin, "Grams").fill("40");
	await expectSaved(admin);
	await publish(admin);
	const { data } = await readEntry(demo, "offers", id);
	expect(data.parcel).toEqual({ grams: 40, fragile: false });
	expect(data.content.filter(({ _type }: any) => _type === "product-card")).toEqual([
		{ ...old, story: [expect.objectContaining({ _type: "block" })], discount: 5 },
		{
			_type: "product-card",
			_key: expect.any(String),
			productId: "pen",
			showPrice: true,
			perks: [{ text: "Free ink" }],
			photo: expect.stringMatching(/^\/_emdash\/api\/media\/file\/.+\.png$/),
		},
	]);

	await page.goto("/offers/spring");
	const pen = page.getByRole("complementary", { name: "Fountain pen" });
	await expect(pen).toHaveText("€1250");
	await expect(pen).toHaveCSS("border-top-width", "3px");
	await expect(page.getByRole("complementary", { name: "Blue ink" })).toHaveText("Made by hand");
	await expect(page.getByText("The shop's rule")).toBeVisible();
	await expect(page.getByRole("link", { name: "The site's clip" })).toHaveAttribute(
		"href",
		"https://example.com/clip",
	);

	await test.step("in visual editing", async () => {
		await page.context().addCookies([{ name: "emdash-edit-mode", value: "true", url: demo.url }]);
		await page.reload();
		await expect(page.getByRole("status").filter({ hasText: "Saved" })).toBeVisible();
		await page.getByText("Our pick:").click();
		await cards.getByText("Fountain pen").click();
		await expect(box(page, "Wording")).toHaveValue("Free ink");
	});

	const visit = () => fetch(`${demo.url}/offers/spring`);
	expect(await (await visit()).text()).toContain("€1250");
	expect((await visit()).headers.get("X-EmDash-Cache")).toBe("hit");
	await ok(demo.rest("POST admin/plugins/shop/disable"));
	const without = await (await visit()).text();
	expect(without).not.toContain("€1250");
	expect(without).toContain("<hr");

	await admin.goto(`${ADMIN}/content/offers/${id}`);
	await expect(admin.getByRole("group", { name: /product-card/ })).toHaveCount(2);
});

test("a table says how far off a time in the near future is", async ({ admin }) => {
	await admin.clock.setFixedTime(Date.now() - 3.5 * 60 * 60_000);
	await admin.goto(`${ADMIN}/plugins/shop/overview`);
	await expect(admin.getByRole("cell", { name: "in 3 hours" }).first()).toBeVisible();
});
