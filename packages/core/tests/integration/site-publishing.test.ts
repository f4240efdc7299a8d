import { createHmac } from "node:crypto";

import {
	buildPreviewUrl,
	generatePreviewToken,
	getPreviewToken,
	getPreviewUrl,
	isPreviewRequest,
	verifyPreviewToken,
} from "emdash";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";

import { type FixtureSite, startSite } from "../support/fixture-site.ts";
import { ok } from "../support/http.ts";

const secret = "a test's secret";
let site: FixtureSite;

beforeAll(async () => {
	site = await startSite({ env: { EMDASH_PREVIEW_SECRET: secret } });
	return () => site.stop();
});

async function draft(data: object, body: object = {}, collection = "posts", on = site) {
	return (await ok(on.rest(`POST content/${collection}`, { data, ...body }))).item;
}

async function live(data: object, body: object = {}, collection = "posts", on = site) {
	const { id } = await draft(data, body, collection, on);
	return (await ok(on.rest(`POST content/${collection}/${id}/publish`))).item;
}

async function visit(path: string, on = site) {
	const response = await fetch(on.url + path, { redirect: "manual" });
	const html = await response.text();
	return {
		status: response.status,
		headers: response.headers,
		html,
		title: /<h1>(.*?)<\/h1>/.exec(html)?.[1],
	};
}

describe("a preview token", () => {
	it("is its payload and an HMAC of that, in base64url", async () => {
		const token = await generatePreviewToken({ contentId: "posts:é", secret, expiresIn: "2d" });
		const [body, signature] = token.split(".");
		const payload = JSON.parse(Buffer.from(body!, "base64url").toString());
		expect(signature).toBe(createHmac("sha256", secret).update(body!).digest("base64url"));
		expect(payload).toEqual({
			cid: "posts:é",
			iat: expect.any(Number),
			exp: payload.iat + 172_800,
		});

		const url = new URL(
			buildPreviewUrl({ path: "/a?b=1", token, baseUrl: "https://example.com/" }),
		);
		expect(await verifyPreviewToken({ secret, url })).toEqual({ valid: true, payload });
		expect([
			isPreviewRequest(new Request(url)),
			getPreviewToken(url),
			url.searchParams.get("b"),
		]).toEqual([true, token, "1"]);
	});

	it("says why it fails", async () => {
		const make = (options: object) =>
			generatePreviewToken({ contentId: "posts:1", secret, ...options });
		const tokens = [
			undefined,
			"a.b.c",
			"!.!",
			await make({ secret: "other" }),
			await make({ expiresIn: -1 }),
		];
		const results = await Promise.all(tokens.map((token) => verifyPreviewToken({ secret, token })));
		expect(results).toEqual(
			["none", "malformed", "malformed", "invalid", "expired"].map((error) => ({
				valid: false,
				error,
			})),
		);
		for (const [key, value] of [
			["secret", ""],
			["contentId", "posts"],
			["expiresIn", "soon"],
		]) {
			await expect(make({ [key!]: value })).rejects.toThrow(`${key}: `);
		}
	});

	it("shows that one entry's draft, privately, and nothing else", async () => {
		const [post, other] = [await live({ title: "Public" }), await draft({ title: "Other" })];
		await ok(
			site.rest(`PUT content/posts/${post.id}`, { data: { title: "Pending" }, slug: "pending" }),
		);
		const { url, expiresAt } = await ok(site.rest(`POST content/posts/${post.id}/preview-url`));
		const query = new URL(url, site.url).search;
		expect(url).toBe(`/posts/${post.id}${query}`);
		expect(expiresAt).toBeGreaterThan(Date.now() / 1000 + 3000);

		await visit("/posts/public");
		for (const path of [url, `/posts/public${query}`, `/posts/pending${query}`]) {
			const { title, html, headers } = await visit(path);
			expect([title, html.includes('data-preview="true"'), headers.get("Cache-Control")]).toEqual([
				"Pending",
				true,
				"private, no-store",
			]);
		}
		expect((await visit(`/posts/${other.id}${query}`)).status).toBe(404);
		expect((await visit(`/posts/public${query}x`)).title).toBe("Public");
		expect((await visit("/posts/public")).title).toBe("Public");

		expect(
			(await visit(await getPreviewUrl({ collection: "posts", id: "other", secret }))).title,
		).toBe("Other");
		await ok(site.rest(`DELETE content/posts/${post.id}`));
		expect((await visit(url)).status).toBe(404);
	});

	it("stays on the site whatever its pattern, and carries the locale's prefix", async () => {
		const { id } = await draft({ title: "Brouillon" }, { locale: "fr" });
		const urlFor = async (body?: object) =>
			(await ok(site.rest(`POST content/posts/${id}/preview-url`, body))).url;
		expect(await urlFor()).toMatch(`/fr/posts/${id}?_preview=`);
		expect((await visit(await urlFor())).title).toBe("Brouillon");
		expect(await urlFor({ pathPattern: "/{locale}/see/{id}" })).toMatch(`/fr/see/${id}?`);
		for (const pathPattern of ["//elsewhere.test", "\\\\elsewhere.test", "/.//elsewhere.test"]) {
			expect(new URL(await urlFor({ pathPattern }), site.url).origin).toBe(site.url);
		}
	});
});

describe("populate", () => {
	it("follows references to published entries only, and their changes", async () => {
		const person = (name: string) => live({ name }, {}, "people");
		const [ann, bob, hidden] = [
			await person("Ann"),
			await person("Bob"),
			await draft({ name: "Hidden" }, {}, "people"),
		];
		await live({ title: "Linked", author: ann.id, thanks: [bob.id, hidden.id, ann.id] });
		await live({ title: "Secretive", author: hidden.id });
		await ok(site.rest(`PUT content/people/${ann.id}`, { data: { name: "Pending" } }));
		const populate = ["author", "thanks"];

		const { entries } = await site.call("getEmDashCollection", "posts", {
			populate,
			where: { slug: ["linked", "secretive"] },
			orderBy: { slug: "asc" },
		});
		expect(
			entries.map(({ data }: any) => [
				data.author?.data.name ?? null,
				data.thanks?.map(({ id }: any) => id) ?? null,
			]),
		).toEqual([
			["Ann", ["bob", "ann"]],
			[null, null],
		]);
		expect(JSON.stringify(entries)).not.toMatch(/Hidden|Pending/);

		await ok(site.rest(`POST content/people/${ann.id}/unpublish`));
		const { entry } = await site.call("getEmDashEntry", "posts", "linked", {
			populate: ["author"],
		});
		expect([entry.data.author, entry.data.thanks]).toEqual([null, [bob.id, hidden.id, ann.id]]);
		expect(
			(await site.call("getEmDashEntry", "posts", "linked", { populate: ["title"] })).error,
		).toBe('populate[0]: "title" is not a field that holds references. Use: author, thanks.');
	});
});

describe("a site with several locales", () => {
	let en: any;
	let fr: any;
	let zh: any;

	beforeAll(async () => {
		en = await live({ title: "Cat" }, { slug: "chat" });
		fr = await live({ title: "Chat" }, { locale: "fr", translationOf: en.id });
		zh = await draft({ title: "貓" }, { locale: "zh-tw", translationOf: en.id });
	});

	it("keeps a locale's case, and refuses one that it does not have", async () => {
		expect(zh.locale).toBe("zh-TW");
		expect(
			(await site.rest("POST content/posts", { data: { title: "Gato" }, locale: "es" })).error
				.message,
		).toContain("Use: en, fr, ar, zh-TW.");
	});

	it("follows the fallback chain for one entry and flags it, but never for lists", async () => {
		const found = async (locale: string) => {
			const { entry, fallbackLocale } = await site.call("getEmDashEntry", "posts", "chat", {
				locale,
			});
			return [entry.id, fallbackLocale];
		};
		expect([await found("fr"), await found("ar"), await found("zh-TW")]).toEqual([
			["fr/chat", undefined],
			["fr/chat", "fr"],
			["chat", "en"],
		]);
		expect((await site.call("getEmDashCollection", "posts", { limit: 0 })).hasMore).toBe(true);
		expect((await site.call("getEntry", "posts", "fr/chat")).data.id).toBe(fr.id);
		expect((await site.call("getEmDashCollection", "posts", { locale: "ar" })).entries).toEqual([]);
		expect(
			(await site.call("getEmDashCollection", "posts", { where: { slug: "chat" } })).entries,
		).toMatchObject([{ data: { id: en.id } }]);

		expect((await visit("/ar/posts/chat")).html).toContain(
			`data-group="${en.id}" data-fallback="fr"`,
		);
		expect((await visit("/fr/posts/chat")).html).toContain(`data-group="${en.id}">`);
		expect(
			(await site.rest("PUT content/posts/chat?locale=ar", { data: { title: "قطة" } })).status,
		).toBe(404);
	});

	it("lists translations, with URLs that agree on the prefix", async () => {
		expect(await site.call("content.getTranslations", "posts", en.id)).toEqual([
			{
				id: fr.id,
				locale: "fr",
				slug: "chat",
				status: "published",
				publishedAt: fr.publishedAt,
				url: "/fr/posts/chat",
			},
		]);
		expect(
			await site.call("content.getTranslations", "posts", fr.id, { publishedOnly: false }),
		).toMatchObject([{ url: "/posts/chat" }, { id: zh.id, status: "draft" }]);
		expect(await site.call("getTranslations", "posts", "chat")).toEqual({
			translationGroup: en.id,
			translations: [en, fr, zh].map(({ id, locale, slug, status }) => ({
				id,
				locale,
				slug,
				status,
			})),
		});
		expect(await site.call("getTranslations", "posts", "nothing")).toEqual({
			translationGroup: "",
			translations: [],
			error: expect.any(String),
		});
		expect(
			await site.call("getHreflangAlternates", "posts", fr.id, { siteUrl: "https://example.com" }),
		).toEqual([
			{ hreflang: "en", href: "https://example.com/posts/chat" },
			{ hreflang: "fr", href: "https://example.com/fr/posts/chat" },
			{ hreflang: "x-default", href: "https://example.com/posts/chat" },
		]);
	});
});

describe("cached pages", () => {
	it.each(["reads-cookie", "sets-cookie", "uses-db"])("leave out one that %s", async (what) => {
		const { slug } = await live({ title: what });
		const twice = async (path: string) => (
			await visit(path),
			(await visit(path)).headers.get("X-EmDash-Cache")
		);
		expect([await twice(`/posts/${slug}`), await twice(`/posts/${slug}?${what}`)]).toEqual([
			"hit",
			null,
		]);
	});

	it("are purged from Astro's own cache too, on a site whose default locale is not English", async () => {
		const other = await startSite({ variant: "memory-cache" });
		onTestFinished(() => other.stop());
		const { id, locale } = await live({ title: "Before" }, { slug: "page" }, "posts", other);
		await visit("/posts/page", other);
		expect([locale, (await visit("/posts/page", other)).headers.get("X-Astro-Cache")]).toEqual([
			"ur",
			"HIT",
		]);

		await ok(other.rest(`PUT content/posts/${id}`, { data: { title: "After" } }));
		expect(
			(await visit((await ok(other.rest(`POST content/posts/${id}/preview-url`))).url, other))
				.title,
		).toBe("After");
		await ok(other.rest(`POST content/posts/${id}/publish`));
		expect((await visit("/posts/page", other)).title).toBe("After");
		await ok(other.rest("POST settings", { title: "Renamed" }));
		expect((await visit("/posts/page", other)).html).toContain("Renamed");
	});
});
