import { writeFileSync } from "node:fs";
import { join } from "node:path";

import type { Page } from "@playwright/test";

import { bundleFileName } from "../../src/plugins/bundle/files.ts";
import { cliJson } from "../support/cli.ts";
import { serveDemo, startEmptyDemo } from "../support/demo.ts";
import {
	archiveOf,
	png,
	startMarketplaceServer,
	type TestBundle,
} from "../support/marketplace-server.ts";
import { expectAccessible } from "./accessibility.ts";
import { button } from "./admin-pages.ts";
import { expect, testOn } from "./fixtures.ts";

let market: Awaited<ReturnType<typeof startMarketplaceServer>>;

const test = testOn(async () => {
	market = await startMarketplaceServer();
	return startEmptyDemo({ EMDASH_MARKETPLACE: market.url });
});

test.afterEach(() => market.stop());

async function publish(bundle: TestBundle) {
	const file = bundleFileName({ version: "1.0.0", ...bundle });
	writeFileSync(join(market.folder, file), await archiveOf(bundle));
	await cliJson(["plugin", "publish", file, "--to", "."], { cwd: market.folder });
}

const counter = (version: string, more: object = {}): TestBundle => ({
	id: "@acme/visit-counter",
	version,
	name: "Visit counter",
	description: "Counts how often its route is called.",
	author: { name: "Acme" },
	license: "MIT",
	capabilities: ["content:read"],
	routes: [{ name: "count", public: true }],
	code: `export default { routes: { count: { public: true, async handler(_call, ctx) {
		const count = ((await ctx.kv.get("count")) ?? 0) + 1;
		await ctx.kv.set("count", count);
		return { count, version: ctx.plugin.version, canFetch: Boolean(ctx.http?.fetch) };
	} } } };`,
	files: {
		"README.md":
			"# Visit counter\n\n## Use\n\nCall `count`. <img src=x onerror=alert(1)>\n\n- Fast",
		"icon.png": png(256),
		"screenshots/one.png": png(320, 180),
	},
	...more,
});

const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });

test("installs with consent, asks again for more, and uninstalls", async ({ admin, demo }) => {
	await Promise.all([publish(counter("1.0.0")), publish({ id: "other", name: "Café menu" })]);
	// Another process of the same site, which is told nothing.
	const twin = await serveDemo(demo.database, demo.folder);
	const count = async () =>
		(await fetch(`${twin.url}/_emdash/api/plugins/@acme/visit-counter/count`)).json();
	const dialog = admin.getByRole("dialog");
	const card = admin.getByRole("region", { name: "Visit counter" });
	try {
		expect(await count()).toMatchObject({ error: { code: "NOT_FOUND" } });
		await link(admin, "Plugins").click();
		await link(admin, "Marketplace").click();
		await expect(link(admin, "Café menu")).toBeVisible();
		await expectAccessible(admin, "the marketplace");
		await admin.getByRole("searchbox", { name: "Search plugins" }).fill("cafe");
		await expect(link(admin, "Visit counter")).toBeHidden();
		await expect(link(admin, "Café menu")).toBeVisible();
		await admin.getByRole("searchbox", { name: "Search plugins" }).fill("acme counts");
		await link(admin, "Visit counter").click();
		await expect(admin.getByRole("region", { name: "About" })).toContainText("<img src=x");
		await admin.getByAltText("Screenshot 1").scrollIntoViewIfNeeded();
		await expect(admin.getByAltText("Screenshot 1")).toHaveJSProperty("naturalWidth", 320);
		await expectAccessible(admin, "a listing");

		await button(admin, "Install").click();
		await expect(dialog.getByRole("listitem")).toContainText([
			"Read all entries, including drafts",
			"Answer anyone, without a sign-in, at:count",
			'It asks for "content:read", but does not seem to use it.',
		]);
		await expectAccessible(admin, "consent");
		await button(dialog, "Allow and install").click();
		await expect(card).toContainText("Sandboxed");
		await expect(card.getByRole("listitem")).toHaveText([
			"Read all entries, including drafts",
			"Answer anyone, without a sign-in, at:count",
		]);
		expect((await count()).data).toEqual({ count: 1, version: "1.0.0", canFetch: false });

		const capabilities = ["content:read", "network:request"];
		await publish(counter("1.1.0", { capabilities, allowedHosts: ["stats.example.com"] }));
		await admin.reload();
		await link(admin, "Update to 1.1.0").click();
		await button(admin, "Update to 1.1.0").click();
		await expect(dialog).toHaveAccessibleName("Visit counter 1.1.0 asks for more");
		await expect(dialog.getByRole("listitem").filter({ hasText: "New" })).toHaveText([
			/Exchange data with: New\s*stats.example.com New/,
		]);
		await expectAccessible(admin, "consent to more");
		await button(dialog, "Allow and update").click();
		await expect(card).toContainText("stats.example.com");
		expect((await count()).data).toEqual({ count: 2, version: "1.1.0", canFetch: true });

		await button(card, "Uninstall Visit counter").click();
		await expect(admin.getByLabel("Delete its data too")).not.toBeChecked();
		await expectAccessible(admin, "uninstalling");
		await button(admin.getByRole("alertdialog"), "Uninstall").click();
		await expect(card).toBeHidden();
		await button(admin, "Delete the data of @acme/visit-counter").click();
		expect(await count()).toMatchObject({ error: { code: "NOT_FOUND" } });
		await button(admin, "Delete data").click();
		await expect(admin.getByRole("alertdialog")).toBeHidden();
		await expect(admin.getByText("Data left behind")).toBeHidden();
	} finally {
		await twin.stop();
	}
});
