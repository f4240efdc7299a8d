import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

import { ok } from "../support/http.ts";
import { ADMIN, box, button, createEntry, createEvents } from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

async function expectAccessible(page: Page, screen: string) {
	await expect(page.locator("h1")).toBeAttached();
	await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
	const { violations } = await new AxeBuilder({ page }).analyze();
	const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
	expect.soft(found, screen).toEqual([]);
	const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
	expect.soft(overflow, `${screen} scrolls sideways`).toBeLessThanOrEqual(0);
}

for (const [colorScheme, width] of [
	["light", 1360],
	["dark", 375],
] as const) {
	test.describe(`${colorScheme}, ${width} px wide`, () => {
		test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });

		test("axe finds nothing on any screen", async ({ admin, demo }) => {
			test.slow();
			await createEvents(demo, { admin: { listColumns: ["photo", "reading", "kind", "extra"] } });
			const post = await createEntry(demo, "posts", { title: "Old" });
			const data = {
				title: "Fair",
				photo: "/none.png",
				reading: [post],
				agenda: [{ name: "A" }, { name: "B" }],
			};
			const id = await createEntry(demo, "events", data, { isLive: true });
			await ok(demo.rest(`PUT content/events/${id}`, { data: { price: -1 }, skipRevision: true }));
			await ok(demo.rest(`DELETE content/posts/${post}`));

			for (const path of [
				"",
				"/content/events",
				"/content/events?q=nothing",
				"/content/posts?status=trash",
				"/content/posts/new",
				"/content-types",
				"/content-types/new",
				"/content-types/events",
				"/content-types/events?field=_new",
				"/content-types/events?field=agenda",
				"/settings",
				"/nowhere",
				`/content/events/${id}?panel=open`,
			]) {
				await admin.goto(ADMIN + path);
				await expectAccessible(admin, path);
			}

			await button(admin, "Publish changes").click();
			await expect(box(admin, "Price")).toBeFocused();
			await expectAccessible(admin, "an entry with an issue");
			await button(admin, "Discard changes").click();
			await expectAccessible(admin, "a confirmation");

			await admin.context().clearCookies();
			await admin.goto(`${ADMIN}/login?error=link_expired`);
			await expect(admin.getByRole("alert")).toContainText("expired");
			await expectAccessible(admin, "/login");
		});
	});
}
