import { join } from "node:path";

import { beforeAll, describe, expect, it } from "vitest";

import { type Demo, startDemo } from "../support/demo.ts";
import { ok } from "../support/http.ts";

let site: Demo;

beforeAll(async () => {
	site = await startDemo({ root: join(import.meta.dirname, "../sites/plugins") });
	const { item } = await ok(
		site.rest("POST content/posts", { data: { title: "Tea", content: "Brew it." } }),
	);
	await ok(site.rest(`POST content/posts/${item.id}/publish`));
	return () => site.stop();
});

async function visit(path = "/full/tea") {
	const response = await fetch(site.url + path);
	return {
		status: response.status,
		cache: response.headers.get("X-EmDash-Cache"),
		html: await response.text(),
	};
}

const say = (text: string | null) =>
	ok(site.rest("PUT admin/plugins/ribbon/settings", { values: { text } }));

describe("plugins on a built site's pages", () => {
	it("outrank the site's tags, first come first served, and nothing unsafe gets through", async () => {
		await say('"</script><b>');
		const { html } = await visit();
		expect(html.match(/<meta name="description"[^>]*>/g)).toEqual([
			'<meta name="description" content="&quot;&lt;/script&gt;&lt;b&gt; on tea">',
		]);
		expect(html).toMatch(/<link rel="canonical" href="http:[^"]+\/full\/tea">/);
		expect(html.match(/<script src="\/ribbon.js"[^>]*>/g)).toEqual([
			'<script src="/ribbon.js" data-site="Plugged in">',
		]);
		expect(html).toMatch(
			/<body>\s*<aside>Ribbon<\/aside>[^]*<\/main>\s*<script>ribbon\('\\u003c\/script>'\)<\/script>/,
		);
		expect(html).not.toMatch(/<b>|javascript:|a\.css/);
		const { item } = await ok(site.rest("GET admin/plugins/ribbon"));
		expect(item.recentErrors).toMatchObject([
			{ during: "page:metadata", message: expect.stringContaining("rel: Must be one of") },
		]);
	});

	it("leave a page cached until what they read changes, or they are switched off", async () => {
		await say("Green");
		await visit();
		expect(await visit()).toMatchObject({
			cache: "hit",
			html: expect.stringContaining("Green on tea"),
		});
		await say("Black");
		expect((await visit()).html).toContain("Black on tea");
		await ok(site.rest("POST admin/plugins/ribbon/disable"));
		expect((await visit()).html).not.toContain("Ribbon");
		await ok(site.rest("POST admin/plugins/ribbon/enable"));
		expect((await visit()).html).toContain("Ribbon");
	});

	it.each(["count", "throw"])("keep it out of the cache when a hook has to %s", async (text) => {
		await say(text);
		await visit();
		expect(await visit()).toMatchObject({
			status: 200,
			cache: null,
			html: expect.stringContaining("<aside>Ribbon"),
		});
	});

	it("never have a route answered from the page cache", async () => {
		const route = "/_emdash/api/plugins/ribbon/visits";
		expect((await visit(route)).html).not.toBe((await visit(route)).html);
		expect((await visit(`${route}?fail=1`)).status).toBe(400);
	});
});
