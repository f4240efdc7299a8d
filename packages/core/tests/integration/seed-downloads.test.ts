import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, onTestFinished, test } from "vitest";

import { ContentRepository } from "../../src/content-repository.ts";
import { dialectFor } from "../../src/database/connect.ts";
import { runMigrations } from "../../src/database/migrations/runner.ts";
import { Store } from "../../src/database/store.ts";
import { MediaRepository } from "../../src/media-repository.ts";
import { applySeed, type SeedApplyOptions } from "../../src/seed/apply.ts";
import { bytesOf, picture } from "../support/media.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { temporaryFolder } from "../support/process.ts";
import { webServer } from "../support/web-server.ts";

async function newSite() {
	const { db } = new Store(dialectFor(":memory:", ""));
	onTestFinished(() => db.destroy());
	await runMigrations(db);
	const storage = new MemoryStorage();
	const fields = [{ slug: "cover", label: "Cover", type: "image" }];
	return {
		stored: () => storage.objects.size,
		library: async () => (await new MediaRepository(db).findMany()).items,
		cover: async (index: number): Promise<any> =>
			(await new ContentRepository(db).findBySlug("posts", `p${index}`))!.data.cover ?? null,
		apply(covers: object[], options: SeedApplyOptions = {}, extra = {}) {
			const posts = covers.map(($media, index) => {
				return { id: `p${index}`, slug: `p${index}`, data: { cover: { $media }, ...extra } };
			});
			const collections = [{ slug: "posts", label: "Posts", fields }];
			return applySeed(
				db,
				{ version: "1", collections, content: { posts } },
				{ includeContent: true, storage, allowedFetchHosts: ["127.0.0.1"], ...options },
			);
		},
	};
}

const PNG = { "Content-Type": "image/png" };

function pictureServer() {
	return webServer(async ({ url }, response) => {
		const bytes = await bytesOf(await picture());
		if (url === "/missing.png") response.writeHead(404).end();
		else if (url === "/cut.png") response.writeHead(200, PNG).end(bytes.subarray(0, 50));
		else if (url === "/large.png") response.writeHead(200, PNG).end(Buffer.alloc(2000));
		else if (url === "/page.png") response.writeHead(200, { "Content-Type": "text/html" }).end("!");
		else response.writeHead(200, PNG).end(bytes);
	});
}

test("each URL is downloaded once, into the library, and not for entries that are skipped", async () => {
	const [site, { byAddress, asked }] = [await newSite(), await pictureServer()];
	const covers = [
		{ url: `${byAddress}/the%20quay?w=40`, alt: "A quay", caption: "At dawn" },
		{ url: `${byAddress}/b.png`, filename: "boat.png" },
		{ url: `${byAddress}/the%20quay?w=40`, alt: "The same" },
	];
	expect(await site.apply(covers)).toMatchObject({ media: { created: 2 }, warnings: [] });
	const items = await site.library();
	expect(items.map(({ filename }) => filename).toSorted()).toEqual(["boat.png", "the quay.png"]);
	const quay = items.find(({ caption }) => caption === "At dawn");
	expect(await site.cover(0)).toMatchObject({ id: quay!.id, alt: "A quay", width: 40 });
	expect(await site.cover(2)).toMatchObject({ id: quay!.id, alt: "The same" });
	await site.apply(covers);
	expect([asked.length, site.stored()]).toEqual([2, 2]);
});

test("a download that fails leaves an empty value and a warning", async () => {
	const [site, { byAddress, byName, asked }] = [await newSite(), await pictureServer()];
	const urls = ["missing", "cut", "large", "page"].map((name) => `${byAddress}/${name}.png`);
	const covers = [...urls, `${byName}/private.png`, "a.png"].map((url) => ({ url }));
	const { media, warnings } = await site.apply(covers, { maxUploadSize: 1000 });
	expect(media).toEqual({ created: 0, skipped: 6 });
	expect(warnings).toEqual(
		["404", "cut short", "over the limit", "web page", "not a public address", "http or https"].map(
			(cause) => expect.stringContaining(cause),
		),
	);
	for (const index of covers.keys()) expect(await site.cover(index)).toBeNull();
	expect([asked.length, site.stored()]).toEqual([4, 0]);
});

test("several are fetched at once, and a refused seed keeps none", async () => {
	const site = await newSite();
	const { promise: allAsked, resolve } = Promise.withResolvers<void>();
	const { byAddress, asked } = await webServer(async (_request, response) => {
		if (asked.length === 4) resolve();
		await allAsked;
		response.writeHead(200, PNG).end(await bytesOf(await picture()));
	});
	const covers = [1, 2, 3, 4, 5, 6].map((number) => ({ url: `${byAddress}/${number}.png` }));
	await expect(site.apply(covers, {}, { unknown: 1 })).rejects.toThrow("Is not a field");
	expect([site.stored(), await site.library()]).toEqual([0, []]);
});

test("a file that exists wins over the URL, and skipMediaDownload links to the URL", async () => {
	const { byAddress, asked } = await pictureServer();
	const { path, remove } = temporaryFolder();
	onTestFinished(remove);
	writeFileSync(join(path, "here.png"), await bytesOf(await picture()));
	const covers = [
		{ file: "here.png", url: `${byAddress}/unused.png` },
		{ file: "absent.png", url: `${byAddress}/used.png` },
	];
	const [site, linking] = [await newSite(), await newSite()];
	await site.apply(covers, { mediaFolders: [path] });
	await linking.apply(covers, { mediaFolders: [path], skipMediaDownload: true });
	expect(asked).toEqual(["/used.png"]);
	expect([await site.cover(0), await site.cover(1), await linking.cover(1)]).toMatchObject([
		{ filename: "here.png" },
		{ filename: "used.png" },
		{ provider: "external", src: covers[1]!.url },
	]);
});
