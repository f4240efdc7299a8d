import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, onTestFinished, test, vi } from "vitest";

import { handleApiRequest } from "../../src/api/dispatch.ts";
import { createApiToken } from "../../src/auth/api-tokens.ts";
import { findOrCreateFirstAdmin } from "../../src/auth/setup.ts";
import { dialectFor } from "../../src/database/connect.ts";
import { EmDashRuntime } from "../../src/emdash-runtime.ts";
import { MediaRepository } from "../../src/media-repository.ts";
import { applySeed } from "../../src/seed/apply.ts";
import { LocalStorage } from "../../src/storage/local.ts";
import type { Storage } from "../../src/storage/storage.ts";
import { bearer, ok, restClient, type Send } from "../support/http.ts";
import { bytesOf, picture, upload } from "../support/media.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { temporaryFolder } from "../support/process.ts";
import { loadSeed, SITE_CONFIG } from "../support/site-config.ts";

function folder() {
	const { path, remove } = temporaryFolder();
	onTestFinished(remove);
	return path;
}

async function siteOn(storage: Storage) {
	const runtime = new EmDashRuntime({
		config: SITE_CONFIG,
		dialect: dialectFor(":memory:", ""),
		loadSeed,
		openStorage: () => storage,
	});
	onTestFinished(() => runtime.store.db.destroy());
	await runtime.ready();
	const user = await findOrCreateFirstAdmin(runtime.store, "owner@example.com");
	const { token } = await createApiToken(runtime.store, user, { name: "Test", scopes: ["admin"] });
	const send: Send = (url, init) => handleApiRequest(runtime, new Request(url, init));
	const url = "http://site.test";
	const { db } = runtime.store;
	return {
		url,
		token,
		send,
		db,
		rest: restClient(url, bearer(token), send),
		library: new MediaRepository(db),
	};
}

test("a store that fails gives an error, and no row", async () => {
	const logged = vi.spyOn(console, "error").mockImplementation(() => {});
	onTestFinished(() => logged.mockRestore());
	const directory = join(folder(), "not-a-folder");
	writeFileSync(directory, "");
	const site = await siteOn(new LocalStorage({ directory }));
	const { status, error } = await upload(site, await picture());
	expect([status, error.code]).toEqual([500, "STORAGE_ERROR"]);
	expect(error.message).not.toContain(directory);
	expect(await site.library.count()).toBe(0);
});

test("a bucket on another origin signs uploads, and its own URLs are the public ones", async () => {
	const bucket = Object.assign(new MemoryStorage(), {
		publicUrl: "https://cdn.example.com/site",
		signUpload: async (key: string) => ({
			url: `https://bucket.example.com/${key}`,
			headers: { "X-Signed": "1" },
		}),
	});
	const site = await siteOn(bucket);
	const sent = await picture();
	const started = await ok(
		site.rest("POST media/upload-url", {
			filename: sent.name,
			contentType: sent.type,
			size: sent.size,
		}),
	);
	expect(started).toMatchObject({
		uploadUrl: `https://bucket.example.com/${started.storageKey}`,
		headers: { "X-Signed": "1" },
	});
	await bucket.put(started.storageKey, sent.stream());
	const { item } = await ok(site.rest(`POST media/${started.mediaId}/confirm`));
	expect(item.url).toBe(`https://cdn.example.com/site/${started.storageKey}`);
});

test("only media inside the folder is served, and never a backup", async () => {
	const root = folder();
	const storage = new LocalStorage({ directory: join(root, "uploads") });
	const site = await siteOn(storage);
	writeFileSync(join(root, "outside.png"), "outside");
	for (const key of ["old/kept.png", "backups/site.png", "notes.html"])
		await storage.put(key, new Blob([key]).stream());
	const get = (key: string) => site.send(`${site.url}/_emdash/api/media/file/${key}`);
	expect(await (await get("old/kept.png")).text()).toBe("old/kept.png");
	for (const key of [
		"..%2Foutside.png",
		"..%5Coutside.png",
		encodeURIComponent(join(root, "outside.png")),
		"backups/site.png",
		"old%2F..%2Fbackups/site.png",
		"notes.html",
		"old",
		"a%00.png",
	]) {
		expect([key, (await get(key)).status]).toEqual([key, 404]);
	}
	await expect(storage.put("../escape.png", new Blob(["x"]).stream())).rejects.toThrow("not a key");
});

test("a seed brings its files once, and none if it is refused", async () => {
	const [source, directory] = [folder(), folder()];
	const bytes = await bytesOf(await picture());
	for (const name of ["a.png", "copy.png"]) writeFileSync(join(source, name), bytes);
	writeFileSync(join(source, "cut.png"), bytes.subarray(0, 50));
	const storage = new LocalStorage({ directory });
	const site = await siteOn(storage);
	const fields = [
		{ slug: "cover", label: "Cover", type: "image" },
		{ slug: "body", label: "Body", type: "portableText" },
	];
	const media = (file: string) => ({ $media: { file, alt: "Seeded" } });
	const apply = (...data: object[]) =>
		applySeed(
			site.db,
			{
				version: "1",
				collections: [{ slug: "posts", label: "Posts", fields }],
				content: {
					posts: data.map((each, index) => ({ id: `p${index}`, slug: `p${index}`, data: each })),
				},
			},
			{ includeContent: true, storage, mediaFolders: [source] },
		);

	await expect(apply({ cover: media("a.png") }, { unknown: 1 })).rejects.toThrow("Is not a field");
	expect([readdirSync(directory), await site.library.count()]).toEqual([[], 0]);

	const result = await apply(
		{ cover: media("a.png"), body: [{ _type: "image", asset: media("copy.png") }] },
		{ cover: media("cut.png") },
		{ cover: media("../elsewhere.png") },
		{ cover: { $media: { alt: "Of nothing" } } },
	);
	expect(result.media).toEqual({ created: 1, skipped: 3 });
	expect(result.warnings.join("\n")).toMatch(/cut short.*\n.*no such file.*\n.*names no/);
	const [item] = (await site.library.findMany()).items;
	expect(readdirSync(directory)).toEqual([item!.storageKey]);
	expect((await ok(site.rest("GET content/posts/p0"))).item.data).toMatchObject({
		cover: { id: item!.id, alt: "Seeded", width: 40 },
		body: [{ asset: { _ref: item!.id, url: item!.url }, width: 40 }],
	});
});
