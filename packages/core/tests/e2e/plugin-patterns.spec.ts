import { ok } from "../support/http.ts";
import { expect } from "./fixtures.ts";
import { test } from "./plugin-site.ts";

test("a ported settings page and dashboard widget work with bare fetch calls", async ({
	admin: page,
	demo,
}) => {
	const { item } = await ok(
		demo.rest("POST content/posts", { data: { title: "Tea", content: "Brew it." } }),
	);
	await ok(demo.rest(`POST content/posts/${item.id}/publish`));
	const article = async () =>
		/<main>([^]*)<\/main>/.exec(await (await fetch(`${demo.url}/full/tea`)).text())?.[1]?.trim();
	expect(await article()).toBe("<p>Brew it.</p>");

	await page.goto("/_emdash/admin");
	await expect(page.getByText("Posts counted: 1")).toBeVisible();
	await page.getByRole("link", { name: "Closing words" }).click();
	await expect(page.getByText("Now: none")).toBeVisible();
	await page.getByRole("textbox", { name: "Words" }).fill("Enjoy");
	await page.getByRole("button", { name: "Keep" }).click();
	await expect(page.getByText("Now: Enjoy")).toBeVisible();
	expect(await article()).toBe("<p>Brew it.</p><p>Enjoy</p>");
});
