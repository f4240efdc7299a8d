import { describe, expect, it } from "vitest";

import { type ImportSource, registerSource, type SourceInput } from "../../src/exports/site.ts";
import { ok } from "../support/http.ts";
import { LOCAL_HOSTS, oldFiles, png } from "../support/old-files.ts";
import { useSite } from "../support/site.ts";
import { reportOf, sendExport } from "../support/wxr.ts";

/** One post, which shows `inline.png`, and the attachments that are named. */
function album(id: string, url: string, names: string[], more: Partial<ImportSource>) {
	const items = names.map((name, at) => ({ id: at + 10, title: name, url: `${url}/${name}` }));
	registerSource({
		id,
		name: "Album",
		description: "Pictures.",
		icon: "plug",
		analyze: async () => ({
			site: { title: id, url: `${url}/${id}` },
			postTypes: [{ name: "story" }],
			attachments: { count: items.length, items } as never,
		}),
		async *fetchContent() {
			const image = { _type: "image", _key: "i", asset: { _ref: "", url: `${url}/inline.png` } };
			const post = { sourceId: 1, postType: "story", slug: id, title: id, date: new Date(0) };
			yield { ...post, status: "publish", content: [image] };
		},
		...more,
	});
}

// The D1 site is another process, where a test cannot register a source.
describe.each(["sqlite", "postgres"] as const)("the files of a custom source, on %s", (dialect) => {
	const site = useSite(dialect, LOCAL_HOSTS);
	const payloads = (id: string) =>
		site.store.db
			.selectFrom("_emdash_import_payloads")
			.selectAll()
			.where("import_id", "=", id)
			.execute();
	const statusOf = async (route: string) => (await ok(site.rest(route))).item.status;

	async function run(id: string) {
		const config = { postTypeMappings: { story: { collection: "stories" } }, importMedia: true };
		await ok(site.rest(`POST import/jobs/${id}/start`, config));
		await expect
			.poll(() => statusOf(`POST import/jobs/${id}/advance`), { timeout: 30_000 })
			.toBe("done");
		const report = await reportOf(site, id);
		const { targetId } = report.find(({ kind }) => kind === "entry");
		const files = report.filter(({ kind }) => kind === "attachment");
		return { files, entry: (await ok(site.rest(`GET content/stories/${targetId}`))).item };
	}

	it("come through fetchMedia with the address and the token, which is stored encrypted", async () => {
		const old = await oldFiles({});
		const given: SourceInput[] = [];
		album("remote", old.url, ["a.png", "gone.png", "odd.png"], {
			async fetchMedia(url, input) {
				given.push(input);
				if (url.endsWith("gone.png")) throw new Error("No such picture.");
				return url.endsWith("odd.png") ? ("text" as never) : new Blob([await png(url.length)]);
			},
		});
		const input = { url: old.url, token: "hush-hush" };
		const { id } = (
			await ok(site.rest("POST import/jobs/remote", { sourceId: "remote", ...input }))
		).item;
		await expect.poll(() => statusOf(`GET import/jobs/${id}`), { timeout: 30_000 }).toBe("ready");
		expect(JSON.stringify(await payloads(id))).not.toContain("hush-hush");

		const { files, entry } = await run(id);
		expect(files).toMatchObject([
			{ outcome: "imported" },
			{ outcome: "failed", notes: [expect.stringContaining("No such picture.")] },
			{ outcome: "failed", notes: [expect.stringContaining("no Blob")] },
		]);
		expect(entry.status).toBe("published");
		expect(entry.data.content[0].asset.url).toContain("/_emdash/api/media/file/");
		expect(given).toEqual(Array.from({ length: 4 }, () => ({ type: "url", ...input })));
		expect(old.asked).toEqual([]);
		expect(await payloads(id)).toEqual([]);
	});

	it("come out of whichever uploaded file holds them, however large", async () => {
		const old = await oldFiles({});
		const [padding, picture] = [new Uint8Array(7_000_000).fill(255), await png(77, 33)];
		album("packed", old.url, [], {
			async fetchMedia(_url, input) {
				if (input.type !== "file" || input.file.name !== "pictures.bin")
					throw new Error("Not here.");
				return input.file.slice(padding.length);
			},
		});
		const uploads = [
			new File(["words"], "words.bin"),
			new File([padding, picture], "pictures.bin"),
		];
		const { item } = await ok(sendExport(site, "import/jobs?sourceId=packed", uploads));
		const { entry } = await run(item.id);
		const served = await site.send(site.url + entry.data.content[0].asset.url);
		expect(Buffer.from(await served.arrayBuffer())).toEqual(picture);
		expect(old.asked).toEqual([]);
	});

	it("are downloaded if it has no fetchMedia", async () => {
		const old = await oldFiles({ "/inline.png": await png(12, 13) });
		album("plain", old.url, [], {});
		const { item } = await ok(sendExport(site, "import/jobs?sourceId=plain", "words"));
		expect((await run(item.id)).entry.data.content[0].asset.url).toContain("/media/file/");
		expect(old.asked).toEqual(["/inline.png"]);
	});
});
