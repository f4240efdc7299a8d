import { describe, expect, it } from "vitest";

import { ok } from "../../support/http.ts";
import { bytesOf, picture, sendBody, upload } from "../../support/media.ts";
import { TITLE } from "../../support/site.ts";
import { PLACES, useSiteIn } from "./places.ts";
import { directorOf, PATIENTLY, scripted } from "./scripted.ts";

const i18n = { locales: ["en", "pt-BR"], prefixDefaultLocale: false, fallback: {} };
const PRICE = { slug: "price", label: "Price", type: "integer" };
const titles = ({ items }: any) => items.map(({ data }: any) => data.title);

describe.each(PLACES)("the site through ctx, under $list on $dialect", (place) => {
	const capabilities = [
		"content:write",
		"media:write",
		"users:read",
		"taxonomies:read",
		"menus:read",
	];
	const site = useSiteIn(place, [scripted("all", capabilities)], { i18n, maxUploadSize: 5000 });
	const { ctx, on, seen, reset } = directorOf(site, "all");

	it("writes entries as an editor does, without content hooks", async () => {
		const supports = ["drafts", "revisions", "seo"];
		const { slug, entries } = await site.collection([{ ...TITLE, required: true }, PRICE], {
			supports,
		});
		const fields = { title: "Red mug", price: 3, seo: { title: "Buy" } };
		const item = await ctx("content.create", slug, fields, { locale: "pt-br" });
		expect(item).toEqual({
			id: expect.any(String),
			type: slug,
			slug: "red-mug",
			status: "draft",
			locale: "pt-BR",
			data: { title: "Red mug", price: 3 },
			seo: expect.objectContaining({ title: "Buy" }),
			createdAt: expect.any(String),
			updatedAt: expect.any(String),
			publishedAt: null,
			scheduledAt: null,
		});
		await expect(ctx("content.create", slug, { price: 1 })).rejects.toThrow("data.title");
		await expect(ctx("content.create", slug, fields, { locale: "de" })).rejects.toThrow("locales");
		await expect(ctx("content.update", slug, item.id, { price: "x" })).rejects.toThrow(
			"data.price",
		);

		await ok(site.rest(`POST ${entries}/${item.id}/publish`));
		await ctx("content.update", slug, item.id, { price: 4 });
		expect(await ctx("content.get", slug, item.id)).toMatchObject({
			data: { title: "Red mug", price: 4 },
			liveData: { price: 3 },
		});
		const { items: revisions } = await ok(site.rest(`GET ${entries}/${item.id}/revisions`));
		expect(revisions[0].data.price).toBe(4);

		expect(await ctx("content.delete", slug, item.id)).toBe(true);
		expect(await ctx("content.delete", slug, item.id)).toBe(false);
		expect(await ctx("content.get", slug, item.id)).toBeNull();
		expect((await ok(site.rest(`GET ${entries}/trash`))).total).toBe(1);
		expect([await seen("content:beforeSave"), await seen("content:afterSave")]).toEqual([[], []]);
	});

	it("lists, counts and finds translations", async () => {
		const { slug, draft, live } = await site.collection([TITLE, PRICE]);
		const first = await live({ title: "A", price: 3 });
		await live({ title: "B", price: 1 });
		const other = await draft(
			{ title: "C", price: 2 },
			{ locale: "pt-BR", translationOf: first.id },
		);

		const options = { limit: 2, orderBy: { price: "asc" } };
		const page = await ctx("content.list", slug, options);
		expect([titles(page), page.hasMore]).toEqual([["B", "C"], true]);
		const last = await ctx("content.list", slug, { ...options, cursor: page.cursor });
		expect([titles(last), last.hasMore, last.cursor]).toEqual([["A"], false, undefined]);
		const where = { status: "published", fieldFilters: { price: { gte: 2 } } };
		expect(titles(await ctx("content.list", slug, { where, limit: 5000 }))).toEqual(["A"]);
		expect(await ctx("content.count", slug)).toBe(3);
		expect(await ctx("content.count", slug, { locale: "pt-br" })).toBe(1);
		await expect(ctx("content.list", slug, { where: { price: 1 } })).rejects.toThrow("price");
		await expect(ctx("content.list", "nothing")).rejects.toThrow('"nothing"');

		expect(await ctx("content.getTranslations", slug, first.id)).toEqual([]);
		expect(
			await ctx("content.getTranslations", slug, first.id, { publishedOnly: false }),
		).toMatchObject([{ id: other.id, locale: "pt-BR", slug: "c", status: "draft" }]);
	});

	it("tells no more of users than their five keys", async () => {
		const { id, email, createdAt } = (await site.as("AUTHOR")).user;
		const user = { id, email, name: null, role: 30, createdAt: createdAt.toISOString() };
		expect(await ctx("users.get", id)).toEqual(user);
		expect(await ctx("users.getByEmail", email.toUpperCase())).toEqual(user);
		expect(await ctx("users.getByEmail", "nobody")).toBeNull();
		expect(await ctx("users.list", { role: 30 })).toEqual({ items: [user] });
		const { nextCursor: cursor } = await ctx("users.list", { limit: 1 });
		expect((await ctx("users.list", { cursor })).items).toHaveLength(2);
	});

	it("reads taxonomies and menus, with their translations", async () => {
		const { slug, draft } = await site.collection();
		const topics = { name: "topics", label: "Topics", hierarchical: true, collections: [slug] };
		await ok(site.rest("POST taxonomies", topics));
		const add = async (term: object) =>
			(await ok(site.rest("POST taxonomies/topics/terms", term))).term;
		const food = await add({ slug: "food", label: "Food" });
		const tea = await add({ slug: "tea", label: "Tea", parentId: food.id, description: "Hot" });
		const cha = await add({ slug: "cha", label: "Chá", locale: "pt-BR", translationOf: tea.id });
		const { id } = await draft({ title: "Green" }, { taxonomies: { topics: ["tea"] } });

		expect(await ctx("taxonomies.getAll")).toContainEqual(expect.objectContaining(topics));
		expect(await ctx("taxonomies.getTerms", "topics")).toHaveLength(3);
		expect(await ctx("taxonomies.getTerms", "topics", { locale: "pt-BR" })).toMatchObject([
			{ id: cha.id },
		]);
		expect(await ctx("taxonomies.getEntryTerms", slug, id)).toEqual([
			{
				id: tea.id,
				taxonomy: "topics",
				slug: "tea",
				label: "Tea",
				parentId: food.id,
				data: { description: "Hot" },
				locale: "en",
				translationGroup: tea.translationGroup,
			},
		]);
		expect(await ctx("taxonomies.getEntryTerms", slug, id, { locale: "pt-BR" })).toMatchObject([
			{ id: cha.id },
		]);
		expect(await ctx("taxonomies.getEntryTerms", slug, id, { taxonomy: "tag" })).toEqual([]);
		expect(await ctx("taxonomies.getTranslations", "topics", tea.id)).toEqual([
			{ id: cha.id, locale: "pt-BR", slug: "cha", name: "Chá" },
		]);

		const menu = await ok(site.rest("POST menus", { name: "main", label: "Main" }));
		await ok(
			site.rest("POST menus/main/items", { type: "custom", label: "Shop", customUrl: "/shop" }),
		);
		const second = await ok(site.rest("POST menus/main/translations", { locale: "pt-BR" }));
		expect(await ctx("menus.get", "main")).toMatchObject({
			id: menu.id,
			items: [{ label: "Shop", url: "/shop" }],
		});
		expect(await ctx("menus.get", "none")).toBeNull();
		expect(await ctx("menus.list", { locale: "pt-BR" })).toMatchObject([{ id: second.id }]);
		expect(await ctx("menus.getTranslations", menu.id)).toEqual([
			{ id: second.id, locale: "pt-BR", name: "main" },
		]);
	});

	it("uploads, lists and deletes files, without media hooks", async () => {
		const bytes = [...(await bytesOf(await picture()))];
		const { mediaId, storageKey, url } = await ctx("upload", "dot.png", "image/png", bytes);
		expect([...(await bytesOf(await site.send(site.url + url)))]).toEqual(bytes);
		const item = {
			id: mediaId,
			filename: "dot.png",
			mimeType: "image/png",
			size: bytes.length,
			url,
		};
		expect(await ctx("media.get", mediaId)).toEqual({ ...item, createdAt: expect.any(String) });
		expect(await ctx("media.list", { mimeType: "image/" })).toMatchObject({
			items: [item],
			hasMore: false,
		});
		expect((await ctx("media.list", { mimeType: "video/" })).items).toEqual([]);

		await expect(ctx("upload", "a.png", "image/png", [1, 2])).rejects.toThrow("labelled image/png");
		await expect(ctx("upload", "a.png", "image/png", Array(5001).fill(0))).rejects.toThrow(
			"over the limit",
		);
		await expect(ctx("media.upload", "a.png", "image/png", "text")).rejects.toThrow("ArrayBuffer");
		expect(await site.storedFiles()).toEqual([storageKey]);
		expect([await seen("media:beforeUpload"), await seen("media:afterUpload")]).toEqual([[], []]);

		expect(await ctx("media.delete", mediaId)).toBe(true);
		expect(await ctx("media.delete", mediaId)).toBe(false);
		expect(await site.storedFiles()).toEqual([]);
	});

	async function finish(id: string, file: Blob) {
		const sent = await sendBody(site, `PUT media/${id}/upload`, file);
		return sent.error ? sent : site.rest(`POST media/${id}/confirm`, {});
	}

	async function inSteps(file: File) {
		const announced = { filename: file.name, contentType: file.type, size: file.size };
		const started = await site.rest("POST media/upload-url", announced);
		return started.error ? started : finish(started.data.mediaId, file);
	}

	async function throughPlugin(file: Blob) {
		const { mediaId, uploadUrl } = await ctx("media.getUploadUrl", "given.png", "image/png");
		expect(uploadUrl).toBe(`/_emdash/api/media/${mediaId}/upload`);
		expect(await ctx("media.get", mediaId)).toBeNull();
		return finish(mediaId, file);
	}

	it("shows each way of uploading to the media hooks once, and lets none dodge a refusal", async () => {
		const { id } = (await ok(upload(site, await picture()))).item;
		const replace = (file: File) => upload(site, file, {}, `POST media/${id}/replace`);
		const ways = [(file: File) => upload(site, file), inSteps, replace, throughPlugin];
		await expect.poll(() => seen("media:afterUpload"), PATIENTLY).toHaveLength(1);
		const names = [];
		for (const send of ways) {
			await reset();
			await on("media:beforeUpload", {
				changes: { file: { name: "../new.png", type: "text/html" } },
			});
			const file = await picture();
			const { item } = await ok(send(file));
			names.push(item.filename);
			expect(await seen("media:beforeUpload")).toMatchObject([
				{ file: { type: "image/png", size: file.size } },
			]);
			await expect
				.poll(() => seen("media:afterUpload"), PATIENTLY)
				.toMatchObject([{ media: { id: item.id, mimeType: "image/png", url: item.url } }]);

			const before = await site.storedFiles();
			await on("media:beforeUpload", { throws: "No pictures." });
			const { status, error } = await send(await picture());
			expect([status, error.message]).toEqual([400, 'The plugin "all" refused this. No pictures.']);
			expect(await site.storedFiles()).toEqual(before);
		}
		expect(names).toEqual(["new.png", "new.png", "picture.png", "given.png"]);
		expect((await throughPlugin(new Blob([new Uint8Array(5001)]))).status).toBe(413);
	});
});
