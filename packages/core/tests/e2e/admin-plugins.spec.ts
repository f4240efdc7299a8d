import type { Page } from "@playwright/test";

import { expectAccessible } from "./accessibility.ts";
import { expect } from "./fixtures.ts";
import { test } from "./plugin-site.ts";

const ADMIN = "/_emdash/admin";
const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

test("a plugin's pages and widgets share the admin's React, and fail alone", async ({ admin }) => {
	const count = region(admin, "Notes so far").getByText("0 noted");
	await expect(count).toHaveCSS("font-size", "28px");
	await expect(region(admin, "Slippery widget")).toContainText(
		"The plugin Butterfingers could not show thisIt slipped.",
	);
	await expectAccessible(admin, "dashboard");

	await admin.goto(`${ADMIN}/plugins/@acme/notes`);
	await expect(admin.getByRole("heading", { level: 1 })).toHaveText("The board");
	await admin.getByLabel("Note", { exact: true }).fill("Buy ink");
	await admin.getByRole("button", { name: "Add note" }).click();
	await expect(admin.getByRole("cell", { name: "Buy ink" })).toBeVisible();
	await expectAccessible(admin, "page");
});
