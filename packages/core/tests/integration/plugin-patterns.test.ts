// The patterns that plugins ported from WordPress follow. Those with a screen are among the browser tests.

import { describe, expect, it } from "vitest";
import * as z from "zod";

import { definePlugin } from "../../src/exports/site.ts";
import { ok } from "../support/http.ts";
import { pluginFile } from "../support/plugins.ts";
import { TITLE, useSite } from "../support/site.ts";

const field = (slug: string, type: string) => ({ slug, label: slug, type });

// It declares no capabilities, as such plugins often do not.
const readTime = definePlugin({
	id: "read-time",
	version: "1.0.0",
	admin: {
		settingsSchema: { pace: { type: "number", label: "Words a minute", default: 4, min: 1 } },
	},
	hooks: {
		async "content:beforeSave"({ content }, ctx) {
			if (typeof content.text !== "string") return;
			const pace = (await ctx.kv.get<number>("settings:pace")) ?? 4;
			return { ...content, minutes: Math.ceil(content.text.split(" ").length / pace) };
		},
	},
});

const dearItems = definePlugin({
	id: "dear-items",
	version: "1.0.0",
	capabilities: ["read:content"],
	storage: { items: { indexes: ["price"] } },
	hooks: {
		async "content:afterSave"({ content: { id, price } }, ctx) {
			if (typeof price === "number") await ctx.storage.items.put(id, { price });
		},
	},
	routes: {
		above: {
			input: z.object({ price: z.coerce.number() }),
			handler: async ({ input, storage }: any) => ({
				count: await storage.items.count({ price: { gt: input.price } }),
			}),
		},
	},
});

describe("native plugins", () => {
	const site = useSite("sqlite", { plugins: [readTime, dearItems] });

	it("work out a read time from a setting, where the collection has a field for it", async () => {
		const text = "one two three four five six";
		const timed = await site.collection([field("text", "text"), field("minutes", "integer")]);
		expect((await timed.draft({ text })).data.minutes).toBe(2);
		await ok(site.rest("PUT admin/plugins/read-time/settings", { values: { pace: 2 } }));
		expect((await timed.draft({ text })).data.minutes).toBe(3);
		const untimed = await site.collection([field("text", "text")]);
		expect((await untimed.draft({ text })).data).toEqual({ text });
	});

	it("keep a table of their own, and serve it by a route with checked input", async () => {
		const goods = await site.collection([field("price", "number")]);
		for (const price of [9, 10, 2000]) await goods.draft({ price });
		await expect
			.poll(() => ok(site.rest("GET plugins/dear-items/above?price=9")))
			.toEqual({ count: 2 });
		expect(await site.rest("GET plugins/dear-items/above?price=many")).toMatchObject({
			status: 400,
			error: { code: "VALIDATION_ERROR", details: { issues: [{ path: "price" }] } },
		});
	});
});

describe.each(["sqlite", "postgres", "d1"] as const)(
	"plugins of the second shape, on %s",
	(dialect) => {
		const site = useSite(dialect, {
			plugins: ["shop", "forms", "seo"].map((id) => ({
				id,
				version: "1.0.0",
				entrypoint: pluginFile(`second-${id}`),
			})),
		});

		it("add an SEO field to every collection, and fill it once", async () => {
			const { draft, entries } = await site.collection([TITLE, field("summary", "text")]);
			const { id, data } = await draft({ summary: "A summary that runs on and on" });
			expect(data.seo).toEqual({ description: "A summary that runs " });
			const { item } = await ok(
				site.rest(`PUT ${entries}/${id}`, { data: { summary: "Another" } }),
			);
			expect(item.data).toMatchObject({ summary: "Another", seo: data.seo });
			expect((await ok(site.rest("GET schema/collections/goods/fields/seo"))).item.type).toBe(
				"json",
			);
		});

		it("declare a shop's collection, and number its entries once", async () => {
			const create = async (title: string) =>
				(await ok(site.rest("POST content/goods", { data: { title, salePrice: 2 } }))).item;
			const [first, second] = [await create("Cup"), await create("Jug")];
			expect([first.data, second.data]).toMatchObject([{ code: "G-1", stock: 3 }, { code: "G-2" }]);
			const { item } = await ok(site.rest(`PUT content/goods/${first.id}`, { data: { stock: 1 } }));
			expect(item.data).toMatchObject({ code: "G-1", stock: 1 });
		});

		it("take a visitor's form into a collection made at install", async () => {
			const visitor = site.client({});
			expect(await visitor("POST plugins/forms/submit/contact", { name: "Ada" })).toMatchObject({
				status: 201,
				data: "thanks",
			});
			expect((await ok(site.rest("GET content/answers"))).items).toMatchObject([
				{ status: "draft", data: { formId: "contact", data: { name: "Ada" } } },
			]);
			expect((await visitor("GET plugins/forms/submit/contact")).status).toBe(405);
		});

		it("ask what the caller may do", async () => {
			const author = await (await site.as("AUTHOR")).browser();
			await ok(author("POST plugins/forms/note", { key: "abc" }, { "X-EmDash-Request": "" }));
			expect(await ok(author("GET plugins/forms/note"))).toEqual({ key: "abc" });
			const refused = [
				site.client({})("GET plugins/forms/note"),
				(await site.as("SUBSCRIBER")).rest("GET plugins/forms/note"),
				author("GET plugins/forms/note", undefined, { "Sec-Fetch-Site": "cross-site" }),
				author(
					"POST plugins/forms/note",
					{},
					{ "X-EmDash-Request": "", Origin: "https://other.test" },
				),
			];
			expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([
				403, 403, 403, 403,
			]);
		});

		it("are pointed from SQL to storage collections", async () => {
			expect((await site.rest("GET plugins/forms/sql")).status).toBe(500);
			const { item } = await ok(site.rest("GET admin/plugins/forms"));
			expect(item.recentErrors[0].message).toContain("Declare a collection under `storage`");
		});
	},
);
