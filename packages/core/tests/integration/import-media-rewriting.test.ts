import { describe, expect, it } from "vitest";

import { rewriteSite } from "../../src/import/media/rewrite-site.ts";
import { SiteUrls } from "../../src/urls.ts";
import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { picture, upload } from "../support/media.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { LOCAL_HOSTS, oldFiles, png } from "../support/old-files.ts";
import { link } from "../support/portable-text.ts";
import { SITE_CONFIG } from "../support/site-config.ts";
import { type Site, TITLE, useSite } from "../support/site.ts";

const OLD = "https://old.example/wp-content/uploads/2020/01";
const field = (slug: string, type: string, more = {}) => ({ slug, label: slug, type, ...more });
const FIELDS = [
	TITLE,
	field("content", "portableText"),
	field("cover", "image"),
	field("download", "url"),
	field("slides", "repeater", { validation: { subFields: [field("picture", "image")] } }),
];
const image = (url: string, more = {}) => ({ _type: "image", asset: { _ref: "12", url }, ...more });

function helpers(site: Site) {
	return {
		file: async () =>
			(await ok(upload(site, await picture("jpeg", { width: 1600, height: 1200 })))).item,
		rewrite: (urlMap: object, collections?: string[]) =>
			ok(site.rest("POST import/wordpress/rewrite-urls", { urlMap, collections })),
		read: async (path: string) => (await ok(site.rest(`GET ${path}`))).item,
	};
}

describe.each(DIALECTS)("rewriting addresses on %s", (dialect) => {
	const site = useSite(dialect);
	const { file, rewrite, read } = helpers(site);

	it("reaches every place that holds one, and changes nothing else", async () => {
		const { id, url, blurhash } = await file();
		const old = `${OLD}/quay.jpg`;
		const posts = await site.collection(FIELDS, { supports: ["drafts", "revisions", "seo"] });
		const html = (a: string, set: string) =>
			`<p style="background:url(${a})">src="${old}"</p><img src="${a}" srcset="${set}">`;
		const content = [
			image(`${OLD}/quay-300x225.jpg`, { alt: "Ours", link: { href: old } }),
			{ _type: "gallery", images: [{ asset: { url: `${OLD}/quay-150x150.jpg` } }] },
			{ _type: "cover", backgroundImage: old, content: [link("Open", `${old}#top`)] },
			{ _type: "file", url: old },
			{ _type: "embed", url: old },
			{ _type: "htmlBlock", html: html(old, `${OLD}/quay-300x225.jpg 300w, ${old} 1600w`) },
			{ _type: "code", code: old },
			image("https://other.example/wp-content/uploads/2020/01/quay.jpg"),
		];
		const data = {
			title: "Quay",
			content,
			cover: { src: old, alt: "Cover" },
			download: old,
			slides: [{ picture: old }],
		};
		const before = await posts.live(data, { seo: { image: old } });
		await posts.live({ title: "Without files" });

		expect(await rewrite({ [old]: url }, [posts.slug])).toEqual({
			updated: 1,
			byCollection: { [posts.slug]: 1 },
			urlsRewritten: 15,
			errors: [],
		});
		const after = await read(`${posts.entries}/${before.id}`);
		const asset = { _ref: id, url };
		expect(after.data).toMatchObject({
			content: [
				{ asset, alt: "Ours", width: 1600, blurhash, displayWidth: 300, link: { href: url } },
				{ images: [{ asset, height: 1200 }] },
				{ backgroundImage: url, content: [{ markDefs: [{ href: `${url}#top` }] }] },
				{ url },
				{ url },
				{ html: html(url, url) },
				content[6],
				content[7],
			],
			cover: { id, provider: "local", alt: "Cover", url },
			download: url,
			slides: [{ picture: { id } }],
		});
		expect(after.data.content[1].images[0]).not.toHaveProperty("displayWidth");
		expect(after.seo.image).toBe(id);
		const { status, createdAt, updatedAt, publishedAt } = before;
		expect(after).toMatchObject({
			status,
			createdAt,
			updatedAt,
			publishedAt,
			draftRevisionId: null,
		});
		expect((await read(`media/${id}?includeUsage=true`)).usage.count).toBe(1);
		expect((await rewrite({ [old]: url }, [posts.slug])).updated).toBe(0);
	});

	it("rewrites a pending edit without publishing it, sections, and more entries than one page", async () => {
		const { id, url } = await file();
		const old = `${OLD}/pier.jpg`;
		const posts = await site.collection(FIELDS, { supports: ["drafts", "revisions"] });
		const entry = await posts.live({ title: "Live", cover: old });
		const path = `${posts.entries}/${entry.id}`;
		await ok(site.rest(`PUT ${path}`, { data: { title: "Pending", download: old } }));
		for (let at = 0; at < 26; at++) await posts.draft({ cover: old });
		await ok(site.rest("POST sections", { slug: "pier", title: "Pier", content: [image(old)] }));

		expect((await rewrite({ [old]: url })).updated).toBe(27);
		expect((await read(path)).data).toMatchObject({
			title: "Pending",
			download: url,
			cover: { id },
		});
		await ok(site.rest(`POST ${path}/discard-draft`));
		expect((await read(path)).data).toMatchObject({ title: "Live", cover: { id } });
		const section = await ok(site.rest("GET sections/pier"));
		expect(section.content[0].asset._ref).toBe(id);
	});
});

describe("telling which file an address means", () => {
	const site = useSite("sqlite", LOCAL_HOSTS);
	const { file, rewrite, read } = helpers(site);

	async function rewritten(urlMap: object, addresses: string[]) {
		const posts = await site.collection(FIELDS);
		const { id } = await posts.draft({ content: addresses.map((address) => image(address)) });
		await rewrite(urlMap, [posts.slug]);
		return (await read(`${posts.entries}/${id}`)).data.content.map(({ asset }) => asset.url);
	}

	it("knows WordPress's sizes and spellings, and files that only look like sizes", async () => {
		const urlMap = {
			[`${OLD}/photo.jpg`]: "/photo",
			[`${OLD}/photo-800x600.jpg`]: "/named",
			[`${OLD}/big-scaled.jpg`]: "/big",
			[`${OLD}/wall-1920x1080-scaled.jpg`]: "/wall",
			[`${OLD}/cut-e1580000000000.jpg`]: "/cut",
			[`${OLD}/caf%C3%A9.JPG`]: "/cafe",
			"https://blog.files.wordpress.com/2020/01/hosted.png": "/hosted",
			"https://old.example/get.php?id=1": "/first",
		};
		const cases = [
			[`${OLD}/photo-1024x768.jpg`, "/photo"],
			[`${OLD}/photo-scaled.jpg`, "/photo"],
			[`${OLD}/photo-e1580000000000-300x200.jpg`, "/photo"],
			[`${OLD}/photo.jpg?w=300&h=200`, "/photo"],
			[`${OLD}/photo.jpg?1699999`, "/photo"],
			[
				"https://i0.wp.com/old.example/wp-content/uploads/2020/01/photo.jpg?resize=3%2C2&ssl=1",
				"/photo",
			],
			["http://WWW.old.example/wp-content/uploads/2020/01/photo.jpg", "/photo"],
			["//old.example/wp-content/uploads/2020/01/photo.jpg", "/photo"],
			["/wp-content/uploads/2020/01/photo-150x150.jpg", "/photo"],
			[`${OLD}/photo-800x600.jpg`, "/named"],
			[`${OLD}/photo-800x600-300x225.jpg`, "/named"],
			[`${OLD}/big.jpg`, "/big"],
			[`${OLD}/big-768x512.jpg`, "/big"],
			[`${OLD}/wall-1920x1080.jpg`, "/wall"],
			[`${OLD}/cut-300x200.jpg`, "/cut"],
			[`${OLD}/cafe\u0301-300x200.jpg`, "/cafe"],
			["https://blog.wordpress.com/wp-content/uploads/2020/01/hosted.png?w=640", "/hosted"],
			["https://old.example/get.php?id=1", "/first"],
			["https://old.example/get.php?id=2"],
			[`${OLD}/photo-2.jpg`],
			[`${OLD}/photo.png`],
			[`${OLD}/photo.jpg.zip`],
			[`${OLD.replace("01", "02")}/photo.jpg`],
			["constructor"],
		];
		const addresses = cases.map(([address]) => address!);
		expect(await rewritten(urlMap, addresses)).toEqual(cases.map((pair) => pair.at(-1)));
	});

	it("does not show another picture for an attachment that could not be copied", async () => {
		const old = await oldFiles({ "photo.png": await png() });
		const attachments = ["photo.png", "photo-800x600.png"].map((name) => ({ url: old.at(name) }));
		const { urlMap } = await ok(
			site.rest("POST import/wordpress/media", { attachments, stream: false }),
		);
		expect(await rewritten(urlMap, ["photo-800x600.png", "photo-80x60.png"].map(old.at))).toEqual([
			old.at("photo-800x600.png"),
			urlMap[old.at("photo.png")],
		]);
	});

	it("keeps an edit that is saved while the entry is being rewritten", async () => {
		const { id, url } = await file();
		const posts = await site.collection(FIELDS);
		const path = `${posts.entries}/${(await posts.draft({ cover: `${OLD}/race.jpg` })).id}`;
		const store = site.connect();
		const commit = store.commit.bind(store);
		store.commit = async (statements) => {
			store.commit = commit;
			await ok(site.rest(`PUT ${path}`, { data: { title: "Typed meanwhile" } }));
			return commit(statements);
		};
		const result = await rewriteSite(
			{ store, storage: new MemoryStorage(), config: SITE_CONFIG, urls: new SiteUrls() },
			{ urlMap: { [`${OLD}/race.jpg`]: url }, collections: [posts.slug] },
			site.owner.id,
		);
		expect(result).toMatchObject({ updated: 1, urlsRewritten: 1 });
		expect((await read(path)).data).toMatchObject({ title: "Typed meanwhile", cover: { id } });
	});

	it("refuses an address that could run script, and an unknown collection", async () => {
		const ask = (body: object) => site.rest("POST import/wordpress/rewrite-urls", body);
		expect((await ask({ urlMap: { [OLD]: "javascript:x()" } })).status).toBe(400);
		expect((await ask({ urlMap: {}, collections: ["none"] })).status).toBe(404);
	});
});
