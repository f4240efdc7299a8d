import { readFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { expectAccessible } from "./accessibility.ts";
import { ADMIN, box, button, createEntry, expectSaved, joinAs, publish } from "./admin-pages.ts";
import { insertBySlash } from "./editor-pages.ts";
import { expect } from "./fixtures.ts";
import { test } from "./plugin-site.ts";

const field = (page: Page, place: number) => page.getByRole("group", { name: `Field ${place}` });
const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name, exact: true });
const THANKS = "See you <b>soon</b>.";

test("an editor builds a form, visitors fill it in, and the answers are exported", async ({
	page,
	demo,
	browser,
}) => {
	test.slow();
	await joinAs(page, demo, 40);
	const main = page.getByRole("main");

	await test.step("build", async () => {
		await page.goto(ADMIN);
		await link(page, "Forms").click();
		await expect(main).toContainText("No forms yet");
		await link(page, "New form").click();
		await button(page, "Add field").click();
		await page.keyboard.type("Day");
		await field(page, 4).getByLabel("Kind").selectOption("One of several");
		await field(page, 4).getByLabel("Required").check();
		await button(page, "Move Day up").press("Enter");
		await expect(button(page, "Move Day up")).toBeFocused();
		await expect(box(field(page, 3), "Label")).toHaveValue("Day");
		await button(page, "Remove Message").press("Enter");
		await page.keyboard.press("Enter");
		await expect(box(field(page, 4), "Label")).toBeFocused();
		await box(page, "Name").fill("Booking");
		await box(page, "Confirmation message").fill(THANKS);
		await box(page, "Mail each submission to").fill("desk@example.com");

		await page.reload();
		await button(page, "Save").click();
		await expect(box(page, "Options")).toBeFocused();
		await expect(box(page, "Options")).toHaveAccessibleDescription("Give at least one option.");
		await expectAccessible(page, "builder");
		await box(page, "Options").fill("Friday\nSaturday\n");
		await button(page, "Save").click();
		await expect(main).toContainText("This site cannot send email yet.");
	});

	await test.step("place", async () => {
		const content = [{ _type: "block", children: [{ _type: "span", text: "Come along." }] }];
		const id = await createEntry(demo, "offers", { title: "Visit", content });
		await page.goto(`${ADMIN}/content/offers/${id}`);
		await page.getByText("Come along.").click();
		await page.keyboard.press("End");
		await page.keyboard.press("Enter");
		await insertBySlash(page, "Form");
		await page.getByRole("combobox", { name: "Form", exact: true }).selectOption("Booking");
		await expectSaved(page);
		await publish(page);
	});

	async function visit(javaScriptEnabled: boolean, name: string, email: string) {
		const visitor = await browser.newContext({ javaScriptEnabled }).then((each) => each.newPage());
		await visitor.goto(`${demo.url}/offers/visit`);
		await expect(visitor.getByText(THANKS)).toBeHidden();
		await box(visitor, "Name").fill(name);
		await box(visitor, "Email").fill(email);
		await visitor.getByLabel("Saturday").check();
		await box(visitor, "Message").fill('Two "seats",\nplease');
		return visitor;
	}

	for (const [hasScript, name] of [
		[true, "Zoë"],
		[false, "=1+1"],
	] as const) {
		await test.step(`fill in, ${hasScript ? "with" : "without"} script`, async () => {
			// A browser lets this address through.
			const visitor = await visit(hasScript, name, "me@home");
			await button(visitor, "Send").click();
			await expect(visitor.getByRole("alert")).toBeFocused();
			await expect(box(visitor, "Email")).toHaveAccessibleDescription(/like name@example/);
			await expect(visitor).toHaveURL(hasScript ? /offers\/visit$/ : /forms\/submit/);
			if (hasScript) await expectAccessible(visitor, "refused form");
			await visitor.getByRole("alert").getByRole("link").click();
			await expect(box(visitor, "Email")).toBeFocused();
			await box(visitor, "Email").fill("me@home.example");
			await visitor.keyboard.press("Enter");
			await expect(visitor.getByText(THANKS)).toBeFocused();
			await expect(visitor.getByRole("heading", { name: "Visit" })).toBeVisible();
			await expect(button(visitor, "Send")).toBeHidden();
			await visitor.context().close();
		});
	}

	await test.step("read and export", async () => {
		await expect(async () => {
			await page.goto(`${ADMIN}/plugins/forms`);
			await expect(main).toContainText("2 mails failed", { timeout: 3000 });
		}).toPass();
		await expectAccessible(page, "forms");
		await link(page, /^Booking/).click();
		await page.locator("summary", { hasText: "Zoë" }).press("Enter");
		await expect(link(page, "Unread 1")).toBeVisible();
		await expect(page.getByRole("definition").filter({ visible: true })).toHaveText([
			"Zoë",
			"me@home.example",
			"Saturday",
			'Two "seats", please',
		]);
		await expect(button(page, "Mail again")).toBeVisible();
		await expectAccessible(page, "submissions");

		const [download] = await Promise.all([
			page.waitForEvent("download"),
			button(page, "Export CSV").click(),
		]);
		const rest = '"me@home.example","Saturday","Two ""seats"",\nplease","/offers/visit"\r\n';
		expect(download.suggestedFilename()).toBe("Booking.csv");
		expect(readFileSync(await download.path(), "utf8").replaceAll(/"[\d-]+ [\d:]+",/g, "")).toBe(
			`\uFEFF"Received (UTC)","Name","Email","Day","Message","Page"\r\n"Zoë",${rest}"'=1+1",${rest}`,
		);

		await page.getByLabel("Select all").check();
		await button(page, "Delete").first().click();
		await expectAccessible(page, "question");
		await button(page.getByRole("dialog", { name: "Delete 2 submissions?" }), "Delete").click();
		await expect(main).toContainText("No submissions yet");
	});

	await test.step("delete the form", async () => {
		await link(page, "Edit form").click();
		await button(page, "Delete form").click();
		await button(page.getByRole("dialog"), "Delete form").click();
		await expect(main).toContainText("No forms yet");
		const html = await (await fetch(`${demo.url}/offers/visit`)).text();
		expect([html.includes("Come along."), html.includes("<form")]).toEqual([true, false]);
	});

	await test.step("its English reads from the left in an Arabic admin", async () => {
		await page.getByRole("combobox", { name: "Admin language" }).selectOption("العربية");
		await expect(main).toHaveCSS("direction", "rtl");
		await expect(main.getByText("No forms yet")).toHaveCSS("direction", "ltr");
	});
});
