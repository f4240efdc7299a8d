import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";

import type { Page } from "@playwright/test";

import { ADMIN_EMAIL, startDemo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { WORKSPACE } from "../support/process.ts";
import { wxr } from "../support/wxr.ts";
import { expectAccessible } from "./accessibility.ts";
import { ADMIN, box, button } from "./admin-pages.ts";
import { expect, testOn } from "./fixtures.ts";

const WALK_THROUGH = join(WORKSPACE, "demos/wordpress-import");

/** A WordPress with one public post, which sends no file until it is told to. */
async function oldSite() {
	const gate = Promise.withResolvers<void>();
	const server = createServer((request, response): unknown => {
		const { pathname, origin } = new URL(request.url!, `http://${request.headers.host}`);
		if (pathname.startsWith("/wp-content/")) {
			const file = readFileSync(join(WALK_THROUGH, pathname.replace(/-\d+x\d+/, "")));
			return gate.promise.then(() =>
				response.writeHead(200, { "Content-Type": "image/png" }).end(file),
			);
		}
		if (pathname === "/")
			return response
				.writeHead(200, { Link: `<${origin}/wp-json/>; rel="https://api.w.org/"` })
				.end("<p>Hello");
		const post = {
			id: 1,
			status: "publish",
			slug: "afar",
			date_gmt: "2020-03-04T10:00:00",
			title: { rendered: "From afar" },
			content: { rendered: "<p>Hello</p>" },
		};
		const replies: Record<string, object> = {
			"/wp-json/": { name: "Far Away", url: origin, home: origin, namespaces: ["wp/v2"] },
			"/wp-json/wp/v2/types": { post: { slug: "post", rest_base: "posts" } },
			"/wp-json/wp/v2/taxonomies": {},
			"/wp-json/wp/v2/posts": [post],
		};
		const reply = replies[pathname] ?? [];
		const total = Array.isArray(reply) ? reply.length : 0;
		return response
			.writeHead(200, {
				"Content-Type": "application/json",
				"X-WP-Total": total,
				"X-WP-TotalPages": 1,
			})
			.end(JSON.stringify(reply));
	});
	await once(server.listen(0, "127.0.0.1"), "listening");
	const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
	return { url, release: gate.resolve, stop: () => server.close().closeAllConnections() };
}

const test = testOn(() => startDemo({ env: { EMDASH_ALLOWED_FETCH_HOSTS: "127.0.0.1" } })).extend<{
	old: Awaited<ReturnType<typeof oldSite>>;
}>({
	// oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
	async old({}, use) {
		const site = await oldSite();
		await use(site);
		site.stop();
	},
});

const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
const row = (page: Page, text: string) =>
	page.getByRole("main").getByRole("listitem").filter({ hasText: text });

function upload(page: Page, ...texts: string[]) {
	const files = texts.map((text, at) => ({
		name: `export-${at + 1}.xml`,
		mimeType: "text/xml",
		buffer: Buffer.from(text),
	}));
	return page.locator("input[type=file]").setInputFiles(files);
}

test("imports an export, from the upload through a pause to the report", async ({
	admin,
	demo,
	old,
}) => {
	test.slow();
	const fields = [{ slug: "content", type: "integer" }];
	await ok(demo.rest("POST schema/collections", { slug: "recipes", label: "Recipes", fields }));
	await admin.goto(ADMIN);
	await admin.getByRole("link", { name: "Import", exact: true }).click();
	await expectAccessible(admin, "connect");
	await upload(
		admin,
		readFileSync(join(WALK_THROUGH, "export.xml"), "utf8").replaceAll(
			"https://allotment.example",
			old.url,
		),
	);
	await expect(heading(admin, "What was found")).toBeVisible();
	await expect(row(admin, "recipe")).toContainText("Incompatible");
	await expectAccessible(admin, "analyse");

	await button(admin, "Continue").click();
	await expect(heading(admin, "Where everything goes")).toBeFocused();
	await expect(button(admin, "Start import")).toBeDisabled();
	await admin.getByLabel("Collection for recipe", { exact: true }).selectOption("A new collection");
	await box(admin, "Slug of the new collection for recipe").fill("dishes");
	await admin.getByLabel("User for The Gardener").selectOption({ index: 1 });
	await expect(row(admin, "Keep recipe")).toContainText("does not say whether");
	const published = admin.getByRole("switch", { name: "Keep recipe items published" });
	await published.check();
	await admin.reload();
	await expect(published).toBeChecked();
	await expect(box(admin, "Slug of the new collection for recipe")).toHaveValue("dishes");
	await expect(admin.getByRole("switch", { name: "Copy media files" })).toBeChecked();
	await expectAccessible(admin, "map");

	await button(admin, "Start import").click();
	await expect(admin.getByRole("progressbar", { name: "Copying media" })).toBeVisible();
	await expectAccessible(admin, "running");
	await button(admin, "Pause").click();
	await expect(button(admin, "Resume")).toBeFocused();
	old.release();
	await admin.getByRole("link", { name: "All imports" }).click();
	await expect(row(admin, "Plot Nine")).toContainText("Paused");
	await expectAccessible(admin, "earlier");
	await row(admin, "Plot Nine").getByRole("link").click();
	await expect(heading(admin, "The import is paused")).toBeVisible();
	await expectAccessible(admin, "paused");
	await button(admin, "Resume").click();

	await expect(heading(admin, "The import is complete")).toBeVisible();
	await expect(button(admin, "3: Media files, Imported")).toBeVisible();
	await expect(admin.getByRole("link", { name: "Dishes" })).toBeVisible();
	await expectAccessible(admin, "report");
	await button(admin, "1: WordPress’s own data, Skipped").click();
	await expect(row(admin, "Sowing under glass")).toHaveCount(0);
	await expect(row(admin, "Theme styles")).toContainText("no content");
	await admin.goBack();
	await admin.getByRole("link", { name: "Green tomato chutney" }).click();
	await expect(box(admin, "Title")).toHaveValue("Green tomato chutney");
	const [dish] = (await ok(demo.rest("GET content/dishes"))).items;
	expect(dish.status).toBe("published");
	expect((await ok(demo.rest(`GET admin/users/${dish.authorId}`))).item.email).toBe(ADMIN_EMAIL);
});

test("names a wrong file, takes the readable part of a cut one, and pages the report", async ({
	admin,
}) => {
	await admin.goto(`${ADMIN}/import`);
	await upload(admin, "<html><p>Sign in</p></html>");
	await expect(admin.getByRole("alert")).toContainText("not a WordPress export");
	await expect(button(admin, "Import the readable part")).toBeHidden();

	const many = wxr({ items: Array.from({ length: 60 }, () => ({})) });
	await upload(
		admin,
		many,
		wxr({ items: [{ id: 61, title: "Last whole" }, { id: 62 }] }).slice(0, -200),
	);
	await expect(admin.getByRole("alert")).toContainText("export-2.xml");
	await expectAccessible(admin, "cut off");
	await button(admin, "Import the readable part").click();
	await button(admin, "Continue").click();
	await button(admin, "Start import").click();
	await button(admin, "61: Entries, Imported").click();
	await expect(admin.getByRole("main")).toContainText("cut off");
	await expect(admin.getByRole("link", { name: "Last whole" })).toBeHidden();
	await button(admin, "Next").click();
	await expect(admin.getByRole("link", { name: "Last whole" })).toBeVisible();

	await expect(heading(admin, "Every item")).toBeInViewport();

	await button(admin, "Remove import").click();
	await button(admin.getByRole("alertdialog"), "Remove import").click();
	await expect(heading(admin, "Upload an export")).toBeVisible();
	await expectAccessible(admin, "after removal");
	await expect(heading(admin, "Earlier imports")).toBeHidden();
});

test("imports from an address, and says why WordPress.com gave no access", async ({
	admin,
	old,
}) => {
	await admin.goto(`${ADMIN}/import?error=access_denied`);
	await expect(admin.getByRole("alert")).toContainText("access_denied");
	await admin.goto(`${ADMIN}/import?code=stale&state=stale`);
	await expect(admin.getByRole("alert")).toContainText("WordPress.com did not give access");
	await expect(admin).toHaveURL(`${ADMIN}/import`);

	await box(admin, "Address").fill(old.url);
	await admin.keyboard.press("Enter");
	await expect(admin.getByRole("main")).toContainText("1 post, 0 pages and 0 files are public.");
	await expect(admin.getByLabel("Application password")).toBeVisible();
	await expectAccessible(admin, "found");
	await button(admin, "Read this site").click();
	await button(admin, "Continue").click();
	await button(admin, "Start import").click();
	await expect(heading(admin, "Import of Far Away")).toBeVisible();
	await expect(admin.getByRole("link", { name: "From afar" })).toBeVisible();
});
