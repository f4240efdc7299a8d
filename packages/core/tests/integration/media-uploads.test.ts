import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { crc32, deflateSync } from "node:zlib";

import { computeThumbnailSize } from "@emdash-cms/contracts";
import { createClient } from "@emdash-cms/contracts/client";
import { decode } from "blurhash";
import sharp from "sharp";
import { describe, expect, test } from "vitest";

import { DIALECTS } from "../support/backends.ts";
import { ok, type Reply } from "../support/http.ts";
import { bytesOf, formOf, picture, sendBody, upload, video } from "../support/media.ts";
import { SITE_CONFIG } from "../support/site-config.ts";
import { type Site, TITLE, useSite } from "../support/site.ts";

const file = (bytes: BlobPart, name: string, type: string) => new File([bytes], name, { type });

async function cut(whole: File, share = 0.8) {
	return file(whole.slice(0, Math.floor(whole.size * share)), whole.name, whole.type);
}

async function contents(site: Site) {
	const rows = await site.store.db.selectFrom("_emdash_media").select("id").orderBy("id").execute();
	return { rows, files: (await site.storedFiles()).toSorted() };
}

/** The status and code of a request, and whether it left the library as it was. */
async function outcome(site: Site, send: () => Promise<Reply>) {
	const before = await contents(site);
	const { status, error } = await send();
	return [
		status,
		error?.code,
		isDeepStrictEqual(await contents(site), before) ? "no trace" : "changed",
	];
}

describe.each(DIALECTS)("uploads on %s", (dialect) => {
	const site = useSite(dialect);
	const announce = (sent: File, more: object = {}) =>
		ok(
			site.rest("POST media/upload-url", {
				filename: sent.name,
				contentType: sent.type,
				size: sent.size,
				...more,
			}),
		);

	test("an upload is described, stored and served", async () => {
		const sent = file(await picture(), "Café 写真.png", "image/png");
		const { status, data } = await upload(site, sent, {
			alt: "Red",
			caption: "Très",
			folder: "/a/ b/",
		});
		expect(status).toBe(201);
		expect(data.item).toMatchObject({
			filename: "Café 写真.png",
			mimeType: "image/png",
			size: sent.size,
			width: 40,
			height: 30,
			alt: "Red",
			caption: "Très",
			folder: "a/b",
			status: "ready",
			dominantColor: "#c83214",
			contentHash: expect.stringMatching(/^xxh64:[\da-f]{16}$/),
			url: `/_emdash/api/media/file/${data.item.storageKey}`,
		});
		expect(await bytesOf(await site.send(site.url + data.item.url))).toEqual(await bytesOf(sent));
	});

	test("the same bytes sent at once make one item and one object", async () => {
		const [sent, before] = [await picture(), await contents(site)];
		const replies = await Promise.all(Array.from({ length: 6 }, () => upload(site, sent)));
		expect(replies.map(({ status, data }) => `${status} ${data.deduplicated}`).toSorted()).toEqual([
			...Array.from({ length: 5 }, () => "200 true"),
			"201 undefined",
		]);
		expect(new Set(replies.map(({ data }) => data.item.id)).size).toBe(1);
		expect(await site.storedFiles()).toHaveLength(before.files.length + 1);
	});

	test("a signed upload is hidden until it is confirmed, and then known by either hash", async () => {
		const sent = await picture("jpeg");
		const contentHash = `sha1:${createHash("sha1")
			.update(await bytesOf(sent))
			.digest("hex")}`;
		const { mediaId, uploadUrl, storageKey } = await announce(sent, { contentHash });
		expect(uploadUrl).toBe(`/_emdash/api/media/${mediaId}/upload`);
		expect(await ok(sendBody(site, `PUT media/${mediaId}/upload`, sent))).toEqual({
			uploaded: true,
			size: sent.size,
		});
		expect((await site.rest(`GET media/file/${storageKey}`)).status).toBe(404);
		expect(JSON.stringify(await ok(site.rest("GET media")))).not.toContain(mediaId);

		const { item } = await ok(site.rest(`POST media/${mediaId}/confirm`, {}));
		expect(item).toMatchObject({ id: mediaId, status: "ready", width: 40, contentHash });
		expect(await announce(sent, { contentHash })).toEqual({
			existing: true,
			mediaId,
			storageKey,
			url: item.url,
		});
		expect((await upload(site, sent)).data).toMatchObject({
			deduplicated: true,
			item: { id: mediaId },
		});
		expect((await sendBody(site, `PUT media/${mediaId}/upload`, sent)).error.code).toBe(
			"INVALID_STATE",
		);

		const other = await picture();
		const direct = (await ok(upload(site, other))).item;
		expect((await announce(other, { contentHash: direct.contentHash })).mediaId).toBe(direct.id);
	});

	test("a signed upload that goes wrong leaves no row and no object", async () => {
		const sent = await picture();
		const attempt = (body: Blob | undefined, more?: object) => async () => {
			const { mediaId } = await announce(sent, more);
			const put = body && (await sendBody(site, `PUT media/${mediaId}/upload`, body));
			return put?.error ? put : site.rest(`POST media/${mediaId}/confirm`, {});
		};
		expect(await outcome(site, attempt(undefined))).toEqual([400, "FILE_NOT_FOUND", "no trace"]);
		expect(await outcome(site, attempt(await cut(sent)))).toEqual([
			400,
			"UPLOAD_SIZE_MISMATCH",
			"no trace",
		]);
		expect(await outcome(site, attempt(new Blob([sent, "more"])))).toEqual([
			400,
			"UPLOAD_SIZE_MISMATCH",
			"no trace",
		]);
		expect(await outcome(site, attempt(new Blob(["x".repeat(sent.size)])))).toEqual([
			400,
			"INVALID_TYPE",
			"no trace",
		]);
		expect(await outcome(site, attempt(sent, { contentHash: `sha1:${"0".repeat(40)}` }))).toEqual([
			400,
			"INVALID_FILE",
			"no trace",
		]);
		const huge = {
			filename: "a.png",
			contentType: "image/png",
			size: SITE_CONFIG.maxUploadSize + 1,
		};
		expect(await outcome(site, () => site.rest("POST media/upload-url", huge))).toEqual([
			400,
			"VALIDATION_ERROR",
			"no trace",
		]);
	});

	test("an upload that was never confirmed is cleared away by a later one", async () => {
		const sent = await picture();
		const { mediaId, storageKey } = await announce(sent);
		await ok(sendBody(site, `PUT media/${mediaId}/upload`, sent));
		await site.store.db
			.updateTable("_emdash_media")
			.set({ created_at: "2001-01-01T00:00:00.000Z" })
			.where("id", "=", mediaId)
			.execute();
		await announce(await picture());
		expect((await site.rest(`GET media/${mediaId}`)).status).toBe(404);
		expect(await site.storedFiles()).not.toContain(storageKey);
	});
});

describe("checking what is uploaded", () => {
	const site = useSite("sqlite");
	const added = async (sent: File, parts?: Record<string, string | Blob>) =>
		(await ok(upload(site, sent, parts))).item;
	const LIMIT = SITE_CONFIG.maxUploadSize;

	test.each<[string, () => File | Promise<File>, number, string]>([
		["empty", () => file("", "a.png", "image/png"), 400, "INVALID_FILE"],
		["a byte too large", () => video(LIMIT + 1), 413, "PAYLOAD_TOO_LARGE"],
		["far too large", () => video(LIMIT * 3), 413, "PAYLOAD_TOO_LARGE"],
		["a cut PNG", async () => cut(await picture("png")), 400, "INVALID_FILE"],
		["a cut JPEG", async () => cut(await picture("jpeg"), 0.95), 400, "INVALID_FILE"],
		["a cut GIF", async () => cut(await picture("gif")), 400, "INVALID_FILE"],
		["a cut WebP", async () => cut(await picture("webp")), 400, "INVALID_FILE"],
		["a cut video", () => cut(video(5000)), 400, "INVALID_FILE"],
		["a cut PDF", () => file("%PDF-1.7\n1 0 obj", "a.pdf", "application/pdf"), 400, "INVALID_FILE"],
		["HTML as a PNG", () => file("<script>1</script>", "a.png", "image/png"), 400, "INVALID_TYPE"],
		["text as a video", () => file("Just words", "a.mp4", "video/mp4"), 400, "INVALID_TYPE"],
		[
			"a JPEG as a PNG",
			async () => file(await picture("jpeg"), "a.png", "image/png"),
			400,
			"INVALID_TYPE",
		],
		[
			"an SVG, unasked for",
			() => file("<svg></svg>", "a.svg", "image/svg+xml"),
			400,
			"INVALID_TYPE",
		],
	])("refuses a file that is %s", async (_name, make, status, code) => {
		const sent = await make();
		expect(await outcome(site, () => upload(site, sent))).toEqual([status, code, "no trace"]);
	});

	test("refuses a form that is wrong, even after its file has been stored", async () => {
		const sent = await picture();
		expect(await outcome(site, () => site.rest("POST media", {}))).toEqual([
			400,
			"NO_FILE",
			"no trace",
		]);
		expect(await outcome(site, () => sendBody(site, "POST media", formOf({ alt: "a" })))).toEqual([
			400,
			"NO_FILE",
			"no trace",
		]);
		for (const parts of [{ width: "wide" }, { colour: "red" }, { fieldId: "none" }] as Record<
			string,
			string
		>[]) {
			expect(await outcome(site, () => upload(site, sent, parts))).toEqual([
				400,
				"VALIDATION_ERROR",
				"no trace",
			]);
		}
		const whole = new Response(formOf({ file: video(5000) }));
		const headers = { "Content-Type": whole.headers.get("Content-Type")! };
		const part = (await bytesOf(whole)).subarray(0, 3000);
		expect(await outcome(site, () => sendBody(site, "POST media", part, headers))).toEqual([
			400,
			"INVALID_FILE",
			"no trace",
		]);
	});

	test.each([1, 2, 3, 5, 7, 11, 41, 64])(
		"reads a form that arrives %i bytes at a time",
		async (step) => {
			const sent = file(await picture(), 'né; "1".png', "image/png");
			const whole = new Response(formOf({ caption: "Før", file: sent, alt: "Après" }));
			const bytes = await bytesOf(whole);
			const chunks = Array.from({ length: Math.ceil(bytes.length / step) }, (_, index) =>
				bytes.subarray(index * step, (index + 1) * step),
			);
			const { item } = await ok(
				sendBody(site, "POST media", ReadableStream.from(chunks), {
					"Content-Type": whole.headers.get("Content-Type")!,
				}),
			);
			expect(item).toMatchObject({
				filename: 'né; "1".png',
				size: sent.size,
				caption: "Før",
				alt: "Après",
			});
		},
	);

	test("takes each default type, a file at the limit, and a file without a label", async () => {
		const pdf = file("%PDF-1.7\n%%%EOF\n", "a.pdf", "application/pdf");
		for (const sent of [await picture("gif"), await picture("webp"), video(LIMIT), pdf]) {
			expect(await added(sent)).toMatchObject({ mimeType: sent.type, size: sent.size });
		}
		expect((await added(file(await picture(), "scan", ""))).mimeType).toBe("image/png");
		expect((await added(file(await picture(), "../up.html", "image/png"))).storageKey).toMatch(
			/^\w{26}\.png$/,
		);
	});

	test("the typed client uploads", async () => {
		const client = createClient({ baseUrl: site.url, token: site.token, fetch: site.send });
		const { item } = await client.mediaUpload({ file: await picture(), alt: "Typed", width: 9 });
		expect(item).toMatchObject({ alt: "Typed", width: 40 });
	});

	test.each([1, 2, 3, 4, 5, 6, 7, 8])(
		"a photo with EXIF orientation %i is described as it is shown",
		async (orientation) => {
			const corner = {
				input: { create: { width: 40, height: 20, channels: 3, background: "#fff" } },
				left: 0,
				top: 0,
			} as const;
			const stored = await sharp({
				create: { width: 80, height: 40, channels: 3, background: "#000" },
			})
				.composite([corner])
				.withMetadata({ orientation })
				.jpeg()
				.toBuffer();
			const item = await added(file(stored, "phone.jpg", "image/jpeg"));
			const { info } = await sharp(stored).autoOrient().toBuffer({ resolveWithObject: true });
			expect([item.width, item.height]).toEqual([info.width, info.height]);
			const shown = await sharp(stored).autoOrient().resize(4, 4, { fit: "fill" }).raw().toBuffer();
			const blur = decode(item.blurhash, 4, 4);
			const brightest = (red: (pixel: number) => number) =>
				[0, 3, 12, 15].toSorted((a, b) => red(b) - red(a))[0];
			expect(brightest((pixel) => blur[pixel * 4]!)).toBe(brightest((pixel) => shown[pixel * 3]!));
		},
	);

	test.each([
		["filtered", { adaptiveFiltering: true }, "srgb"],
		["interlaced", { progressive: true, adaptiveFiltering: true }, "srgb"],
		["indexed", { palette: true, colours: 4 }, "srgb"],
		["16-bit", {}, "rgb16"],
	])("finds the colour of a PNG that is %s", async (_name, options, space) => {
		const stripe = {
			input: { create: { width: 30, height: 90, channels: 3, background: "#fff" } },
			left: 9,
			top: 9,
		} as const;
		const flat = await sharp({
			create: { width: 203, height: 101, channels: 3, background: "#2060a0" },
		})
			.composite([stripe])
			.png()
			.toBuffer();
		const bytes = await sharp(flat).toColourspace(space).png(options).toBuffer();
		expect((await added(file(bytes, "a.png", "image/png"))).dominantColor).toBe("#2060a0");
	});

	test.each([
		["subsampled", {}, "srgb"],
		["in full colour", { chromaSubsampling: "4:4:4", optimiseCoding: false }, "srgb"],
		["progressive", { progressive: true }, "srgb"],
		["in many scans", { mozjpeg: true }, "srgb"],
		["grey", {}, "b-w"],
	])("a JPEG that is %s blurs as its PNG does", async (_name, options, space) => {
		const shapes =
			'<rect width="403" height="301" fill="#2060a0"/><circle cx="310" cy="90" r="80" fill="#e7ab48"/><path d="M0,301V150L200,301Z" fill="#c8552f"/>';
		const drawing = sharp(Buffer.from(`<svg width="403" height="301">${shapes}</svg>`))
			.flatten()
			.toColourspace(space);
		const bytes = await drawing.jpeg(options).toBuffer();
		const jpeg = await added(file(bytes, "a.jpg", "image/jpeg"));
		const png = await added(file(await sharp(bytes).png().toBuffer(), "a.png", "image/png"));
		const [ours, theirs] = [decode(jpeg.blurhash, 6, 6), decode(png.blurhash, 6, 6)];
		const difference = ours.reduce((sum, value, at) => sum + Math.abs(value - theirs[at]!), 0);
		expect(difference / ours.length).toBeLessThan(5);
	});

	test("an image over 32 MB of pixels gets a placeholder only from a thumbnail that fits", async () => {
		const huge = () => picture("png", { width: 3000, height: 3000 });
		expect(await added(await huge())).toMatchObject({
			width: 3000,
			blurhash: null,
			dominantColor: null,
		});
		const thumbnail = await picture("png", { width: 64, height: 64, background: "#0000ff" });
		expect(await added(await huge(), { thumbnail })).toMatchObject({
			width: 3000,
			dominantColor: "#0000ff",
		});
		for (const lying of [
			await huge(),
			await picture("jpeg", { width: 900, height: 900 }),
			file("junk", "t.png", "image/png"),
		]) {
			expect((await added(await huge(), { thumbnail: lying })).blurhash).toBeNull();
		}
	});

	test("a PNG that holds far more than its header says is read no further than that", async () => {
		const start = (await bytesOf(await picture("png", { width: 8, height: 8 }))).subarray(0, 33);
		const chunk = (type: string, data: Buffer) => {
			const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
			bytes.writeUInt32BE(data.length);
			bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
			return bytes;
		};
		// Its checksum is cut off, so a decoder that went on to the end would fail.
		const rows = deflateSync(Buffer.alloc(32 * 1024 * 1024)).subarray(0, -8);
		const bytes = Buffer.concat([start, chunk("IDAT", rows), chunk("IEND", Buffer.alloc(0))]);
		expect((await added(file(bytes, "a.png", "image/png"))).dominantColor).toBe("#000000");
	});

	test.each([
		[4000, 3000, 64, 48],
		[100, 840_000, 1, 64],
		[840_000, 100, 64, 1],
		[20, 10, 20, 10],
		[0, Number.NaN, 1, 1],
	])("a thumbnail of %d×%d is %d×%d", (width, height, across, down) => {
		expect(computeThumbnailSize(width, height)).toEqual({ width: across, height: down });
	});

	test("a field can allow SVG, which is then served as an inert attachment", async () => {
		const logo = {
			slug: "logo",
			label: "Logo",
			type: "image",
			validation: { allowedMimeTypes: ["image/svg+xml"] },
		};
		const { schema } = await site.collection([TITLE, logo]);
		const fieldId = (await ok(site.rest(`GET ${schema}/fields/logo`))).item.id;
		const svg =
			'<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"><script>alert(1)</script></svg>';
		const item = await added(file(svg, "lögo.svg", "image/svg+xml"), { fieldId });
		const { headers } = await site.send(site.url + item.url, { method: "HEAD" });
		expect(Object.fromEntries(headers)).toMatchObject({
			"content-disposition": `attachment; filename="l_go.svg"; filename*=UTF-8''l%C3%B6go.svg`,
			"content-security-policy": expect.stringMatching(/^sandbox; default-src 'none'/),
			"x-content-type-options": "nosniff",
		});
		const png = await picture();
		expect(await outcome(site, () => upload(site, png, { fieldId }))).toEqual([
			400,
			"INVALID_TYPE",
			"no trace",
		]);
	});
});
