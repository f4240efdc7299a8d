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

test("a sandboxed plugin's image asks no host that it may not reach, until it is told to", async ({
	admin: page,
	demo,
}) => {
	const asked: string[] = [];
	await page.route("http://*.test/**", (route) => {
		asked.push(route.request().url());
		return route.fulfill({ status: 204 });
	});
	async function show(picture: string) {
		await ok(demo.rest("POST plugins/boxed/admin", { picture }));
		await page.goto("/_emdash/admin/plugins/boxed/picture");
	}
	await show("http://allowed.test/a.png");
	await expect.poll(() => asked).toEqual(["http://allowed.test/a.png"]);

	await show("http://other.test/b.png?draft=secret");
	const load = page.getByRole("button", { name: "Load the image from other.test" });
	await expect(load).toBeVisible();
	expect(asked).toHaveLength(1);
	await load.click();
	await expect.poll(() => asked).toHaveLength(2);
});
