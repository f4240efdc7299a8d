import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { describe, expect, it, onTestFinished } from "vitest";

import { EmDashStorageError } from "../../src/errors.ts";
import { driveImport } from "../../src/import/drive.ts";
import { copyList } from "../../src/import/media/copy-list.ts";
import { uploadsFolder } from "../../src/import/media/uploads-folder.ts";
import type { Destination } from "../../src/import/step.ts";
import { SiteUrls } from "../../src/urls.ts";
import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { bytesOf, video } from "../support/media.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { jpeg, LOCAL_HOSTS, oldFiles, png, UPLOADS } from "../support/old-files.ts";
import { temporaryFolder } from "../support/process.ts";
import { SITE_CONFIG } from "../support/site-config.ts";
import { type Site, useSite } from "../support/site.ts";
import { importWxr, reportOf, sendExport, type WxrExport } from "../support/wxr.ts";

const attachment = (id: number, attachmentUrl: string, more = {}) => ({
	id,
	type: "attachment",
	title: `File ${id}`,
	attachmentUrl,
	...more,
});
const images = (...urls: string[]) => urls.map((url) => `<img src="${url}">`).join("\n\n");

/** A job that the test drives itself, as the command line does. */
async function startJob(site: Site, source: WxrExport, more: Partial<Destination> = {}) {
	const { id } = (await ok(sendExport(site, "import/jobs", source))).item;
	const config = { postTypeMappings: { post: { collection: "posts" } }, importMedia: true };
	await ok(site.rest(`POST import/jobs/${id}/start`, config));
	const destination = {
		store: site.store,
		storage: new MemoryStorage(),
		config: { ...SITE_CONFIG, ...LOCAL_HOSTS },
		urls: new SiteUrls(),
		...more,
	};
	return {
		id,
		async drive() {
			await driveImport(destination, id);
			return (await ok(site.rest(`GET import/jobs/${id}`))).item;
		},
	};
}

describe("an import with its files", { timeout: 60_000 }, () => {
	const site = useSite("sqlite", LOCAL_HOSTS);
	const run = (source: WxrExport, importMedia = true) =>
		importWxr(site, source, { post: "posts" }, { importMedia });
	const item = async (id: string) => (await ok(site.rest(`GET media/${id}`))).item;
	async function redirects(search: string) {
		const { items } = await ok(site.rest(`GET redirects?search=${search}`));
		return Object.fromEntries(items.map(({ source, destination }) => [source, destination]));
	}

	it("points bodies, featured images and old addresses at the library, once", async () => {
		const old = await oldFiles({
			"2020/quay-scaled.jpg": await jpeg(1600, 1200),
			"loose.png": await png(500, 400),
			"orphan-300x200.png": await png(300, 200),
			"/images/logo.png": await png(),
		});
		const stranger = await oldFiles({ "theirs.png": await png() });
		const shown = ["2020/quay-1024x768.jpg", "loose-150x150.png", "orphan-300x200.png", "dead.png"];
		const source = {
			site: { url: old.url },
			items: [
				{
					id: 1,
					title: "Quay",
					modified: "2021-01-01 00:00:00",
					meta: { _thumbnail_id: 50 },
					body: `${images(...shown.map(old.at), "/images/logo.png", stranger.at("theirs.png"))}

<a href="${old.url}/quay/view/">The page</a>`,
				},
				...Array.from({ length: 30 }, (_, at) => ({
					id: 100 + at,
					body: images(old.at("dead.png")),
				})),
				attachment(50, old.at("2020/quay-scaled.jpg"), {
					parent: 1,
					link: "/quay/view/",
					excerpt: "At dawn",
					date: "2012-05-06 07:08:09",
					meta: { _wp_attachment_image_alt: "Boats" },
				}),
				attachment(51, old.at("lost.png")),
				attachment(52, "", { guid: "" }),
				{ id: 53, type: "wp_block", title: "Banner", body: images(old.at("loose.png")) },
			],
		};
		const first = await run(source);
		const { line, report } = first;
		const quay = await item(line("File 50", "attachment").targetId);
		expect(quay).toMatchObject({
			alt: "Boats",
			caption: "At dawn",
			createdAt: "2012-05-06T07:08:09.000Z",
		});
		const files = report.filter(({ kind }) => kind === "attachment");
		expect(files.map(({ outcome }) => outcome)).toEqual(["imported", "failed", "skipped"]);
		expect(files[1].notes[0]).toMatch(/lost\.png was not copied.*404/);

		const post = await first.entry("Quay");
		const inLibrary = { url: expect.stringMatching(/^\/_emdash\/api\/media\/file\//) };
		const row = site.store.db.selectFrom("ec_posts").selectAll().where("id", "=", post.id);
		expect(await row.execute()).toMatchObject([
			{ status: "published", updated_at: "2021-01-01T00:00:00.000Z" },
		]);
		expect(post.data).toMatchObject({
			featured_image: { id: quay.id, alt: "Boats" },
			content: [
				{ asset: { _ref: quay.id }, alt: "Boats", width: 1600, displayWidth: 1024 },
				{ asset: inLibrary, width: 500, displayWidth: 150 },
				{ asset: inLibrary, width: 300 },
				{ asset: { url: old.at("dead.png") } },
				{ asset: inLibrary },
				{ asset: { url: stranger.at("theirs.png") } },
				{ markDefs: [{ href: quay.url }] },
			],
		});
		expect(line("Quay").outcome).toBe("adjusted");
		expect(line("Item 129").notes).toEqual([expect.stringMatching(/dead\.png was not copied/)]);
		const banner = await ok(site.rest("GET sections/banner"));
		expect(banner.content).toMatchObject([{ asset: post.data.content[1].asset }]);
		expect(stranger.asked).toEqual([]);
		expect(["dead.png", "1024x768.jpg", "150x150.png"].map(old.timesAsked)).toEqual([1, 0, 0]);
		expect(await redirects(quay.id)).toEqual({
			[`${UPLOADS}/2020/quay-scaled.jpg`]: quay.url,
			[`${UPLOADS}/2020/quay-1024x768.jpg`]: quay.url,
			"/quay/view/": quay.url,
			"/?attachment_id=50": quay.url,
		});

		old.asked.length = 0;
		const again = await run(source);
		expect(old.asked.toSorted()).toEqual([`${UPLOADS}/dead.png`, `${UPLOADS}/lost.png`]);
		expect(again.line("File 50", "attachment")).toMatchObject({
			outcome: "skipped",
			targetId: quay.id,
		});
		expect(await again.entry("Quay")).toEqual(post);
	});

	it("adds the files to what an earlier import brought, from another host too", async () => {
		const cdn = await oldFiles({ "late.png": await png() });
		const old = await oldFiles({});
		const source = {
			site: { url: old.url },
			items: [
				{ id: 1, title: "Late", status: "draft", body: images(old.at("late-20x15.png")) },
				attachment(60, cdn.at("late.png"), { parent: 1, link: "/late/scan-of-late/" }),
			],
		};
		await run(source, false);
		expect(cdn.asked).toEqual([]);
		const second = await run(source);
		const { targetId } = second.line("File 60", "attachment");
		expect(await second.entry("Late")).toMatchObject({
			status: "draft",
			data: { content: [{ asset: { _ref: targetId } }] },
		});
		expect(old.asked).toEqual([]);
		// Counting through ids must not find the files of a draft.
		expect(await redirects("attachment_id=60")).toEqual({});
		expect(await redirects("scan-of-late")).toEqual({});
	});

	it("leaves no old address in the blocks that hold files", async () => {
		const old = await oldFiles({
			"a.png": await png(),
			"b.png": await png(),
			"clip.mp4": await bytesOf(video(2000)),
			"fares.csv": "boat,price\n",
		});
		const [a, clip, fares] = ["a-20x15.png", "clip.mp4", "fares.csv"].map(old.at);
		const block = (name: string, html: string, attributes = {}) =>
			`<!-- wp:${name} ${JSON.stringify(attributes)} -->${html}<!-- /wp:${name} -->`;
		const image = block("image", `<figure><a href="${a}"><img src="${a}"></a></figure>`, {
			id: 70,
		});
		const body = [
			block("gallery", `<figure class="wp-block-gallery">${image}</figure>`),
			block(
				"cover",
				`<div class="wp-block-cover"><img class="wp-block-cover__image-background" src="${a}"></div>`,
				{ url: a },
			),
			block("video", `<figure><video src="${clip}" poster="${a}"></video></figure>`),
			block("file", `<div class="wp-block-file"><a href="${fares}">Fares</a></div>`, {
				href: fares,
			}),
			block(
				"html",
				`<div><picture><source srcset="${a} 2x"><img src='${old.at("b.png")}'></picture></div>`,
			),
			block("shortcode", '[gallery ids="70"]'),
		].join("\n");
		const items = [{ id: 1, title: "Blocks", body }, attachment(70, old.at("a.png"))];
		const { content } = (await (await run({ site: { url: old.url }, items })).entry("Blocks")).data;
		expect(content.map(({ _type }) => _type)).toEqual([
			"gallery",
			"cover",
			"embed",
			"file",
			"htmlBlock",
			"gallery",
		]);
		expect(JSON.stringify(content)).not.toContain(old.url);
		expect(old.asked).toHaveLength(4);
	});

	it("gives a file that the route copies what the export said of it", async () => {
		const old = await oldFiles({ "said.png": await png() });
		const said = attachment(1, old.at("said.png"), { meta: { _wp_attachment_image_alt: "Said" } });
		await run({ site: { url: old.url }, items: [said] }, false);
		const body = { attachments: [{ id: 1, url: old.at("said.png") }], stream: false };
		const { imported } = await ok(site.rest("POST import/wordpress/media", body));
		expect((await item(imported[0].mediaId)).alt).toBe("Said");
	});

	it("stops fetching when it is paused, and then goes on from there", async () => {
		const names = Array.from({ length: 20 }, (_, at) => `paused-${at}.png`);
		let pause: Promise<unknown> | undefined;
		const pausing = async (_request, response) => {
			await (pause ??= site.rest(`POST import/jobs/${job.id}/pause`));
			response.end(await png());
		};
		const old = await oldFiles(Object.fromEntries(names.map((name) => [name, pausing])));
		const items = names.map((name, at) => attachment(at + 1, old.at(name)));
		const job = await startJob(site, { site: { url: old.url }, items });
		expect((await job.drive()).status).toBe("paused");
		expect(old.asked.length).toBeLessThanOrEqual(4);
		await ok(site.rest(`POST import/jobs/${job.id}/resume`));
		expect((await job.drive()).tallies.attachment).toMatchObject({ imported: 20 });
		expect(old.asked).toHaveLength(20);
	});

	it.each(["report", "fetch"] as const)(
		"reads a local folder, and can %s the rest",
		async (missing) => {
			const folder = temporaryFolder();
			onTestFinished(() => folder.remove());
			const uploads = join(folder.path, "uploads");
			mkdirSync(join(uploads, "2020"), { recursive: true });
			writeFileSync(join(uploads, "2020", "cafe\u0301.png"), await png());
			writeFileSync(join(folder.path, "secret.png"), await png());
			symlinkSync(join(folder.path, "secret.png"), join(uploads, "linked.png"));
			const old = await oldFiles({ "remote.png": await png() });
			const names = [
				"2020/caf%C3%A9.png",
				"remote.png",
				"..%2Fsecret.png",
				"linked.png",
				"2020",
				"a%00.png",
			];
			const items = names.map((name, at) =>
				attachment(at + (missing === "fetch" ? 300 : 400), old.at(name)),
			);
			const files = await uploadsFolder(uploads, missing);
			const job = await startJob(site, { site: { url: old.url }, items }, { files });
			await job.drive();
			const lines = (await reportOf(site, job.id)).filter(({ kind }) => kind === "attachment");
			const remote = missing === "fetch" ? "imported" : "failed";
			expect(lines.map(({ outcome }) => outcome)).toEqual([
				"imported",
				remote,
				...Array(4).fill("failed"),
			]);
			expect(old.asked).toHaveLength(missing === "fetch" ? 5 : 0);
			await expect(uploadsFolder(join(uploads, "none"), missing)).rejects.toThrow(
				/is not a folder/,
			);
		},
	);
});

class SmallStorage extends MemoryStorage {
	room = 2;

	override async put(...given: Parameters<MemoryStorage["put"]>) {
		if (this.room-- <= 0) throw new EmDashStorageError("ENOSPC: no space left on device");
		return super.put(...given);
	}
}

describe.each(DIALECTS)("a full store on %s", { timeout: 60_000 }, (dialect) => {
	const site = useSite(dialect);

	it("stops an import with the usage, which goes on once there is room", async () => {
		const names = ["a.png", "b.png", "c.png", "d.png", "e.png"];
		const [first, ...others] = await Promise.all(names.map(() => png()));
		const old = await oldFiles(
			Object.fromEntries([first, ...others].map((b, at) => [names[at], b])),
		);
		const storage = new SmallStorage();
		const items = [
			...names.slice(0, 2).map((name, at) => attachment(at + 1, old.at(name))),
			{ id: 9, title: "All", body: images(...names.map(old.at)) },
		];
		const job = await startJob(site, { site: { url: old.url }, items }, { storage });
		const stopped = await job.drive();
		const bytes = first!.length + others[0]!.length;
		expect(stopped.status).toBe("stopped");
		expect(stopped.error).toContain(`Files in the media library: 2, with ${bytes} bytes.`);

		const config = { ...SITE_CONFIG, ...LOCAL_HOSTS };
		const listed = await copyList(
			{ store: site.store, storage, config, urls: new SiteUrls() },
			["a.png", "e.png"].map((name) => ({ url: old.at(name) })),
			site.owner.id,
		);
		expect([listed.imported.length, listed.failed[0]!.error]).toEqual([1, stopped.error]);

		storage.room = Infinity;
		await ok(site.rest(`POST import/jobs/${job.id}/resume`));
		expect((await job.drive()).status).toBe("done");
		expect([storage.objects.size, old.timesAsked("a.png")]).toEqual([5, 1]);
		const { items: posts } = await ok(site.rest("GET content/posts"));
		const post = (await ok(site.rest(`GET content/posts/${posts[0].id}`))).item;
		expect(JSON.stringify(post.data)).not.toContain(old.url);
	});
});
