import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

import { expect } from "./fixtures.ts";

export async function expectAccessible(page: Page, screen: string) {
	await expect(page.locator("h1").first()).toBeAttached();
	await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
	// The previewed page is the site's own, and has landmarks of its own.
	const { violations } = await new AxeBuilder({ page }).exclude(".live-preview iframe").analyze();
	const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
	expect.soft(found, screen).toEqual([]);
	const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
	expect.soft(overflow, `${screen} scrolls sideways`).toBeLessThanOrEqual(0);
}
