import { randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";

import { beforeAll, describe, expect, it } from "vitest";

import { EmDashStorageError } from "../../src/errors.ts";
import { LocalStorage } from "../../src/storage/local.ts";
import { S3Storage } from "../../src/storage/s3.ts";
import type { Storage } from "../../src/storage/storage.ts";
import { temporaryFolder } from "../support/process.ts";
import { startS3 } from "../support/s3-server.ts";
import { webServer } from "../support/web-server.ts";

const MIB = 1024 * 1024;
const TYPE = { contentType: "image/png" };

let s3: Awaited<ReturnType<typeof startS3>>;
const stores = {} as Record<string, Storage>;

beforeAll(async () => {
	const folder = temporaryFolder();
	s3 = await startS3();
	stores.disk = new LocalStorage({ directory: folder.path });
	stores.S3 = new S3Storage(s3.options);
	return () => s3.stop().then(() => folder.remove());
});

/** In pieces that fit no part's size. */
function streamOf(bytes: Buffer, failure?: Error) {
	let sent = 0;
	return new ReadableStream({
		pull(controller) {
			if (sent < bytes.length) controller.enqueue(bytes.subarray(sent, (sent += 70_001)));
			else if (failure) controller.error(failure);
			else controller.close();
		},
	});
}

async function read(store: Storage, key: string, range?: { start: number; end: number }) {
	const body = await store.get(key, range);
	return body && buffer(body as any);
}

describe.each(["disk", "S3"])("a store on %s", (name) => {
	it.each([0, 1, 5 * MIB - 1, 5 * MIB, 10 * MIB + 1])(
		"gives back %i bytes as they were",
		async (size) => {
			const [store, bytes, key] = [stores[name]!, randomBytes(size), `sizes/${size}.bin`];
			await store.put(key, streamOf(bytes), TYPE);
			expect((await read(store, key))?.equals(bytes)).toBe(true);
			expect(await store.stat(key)).toEqual({ size, modifiedAt: expect.any(Date) });
		},
	);

	it("gives a range, with both its ends", async () => {
		await stores[name]!.put("digits", streamOf(Buffer.from("0123456789")), TYPE);
		expect(String(await read(stores[name]!, "digits", { start: 2, end: 4 }))).toBe("234");
	});

	it.each(["a b+c.png", "é/日本.png", "100%25?x=1#y&z.png", "(it's)~!.png"])(
		"keeps the key %s apart",
		async (key) => {
			const store = stores[name]!;
			await store.put(key, streamOf(Buffer.from(key)), TYPE);
			expect(String(await read(store, key))).toBe(key);
			await store.delete(key);
			await store.delete(key);
			expect([await store.get(key), await store.stat(key)]).toEqual([null, null]);
		},
	);

	it("lets no key climb", async () => {
		await expect(stores[name]!.put("../out", streamOf(Buffer.from("x")), TYPE)).rejects.toThrow(
			"not a key",
		);
		expect(await stores[name]!.get("sizes/../digits")).toBeNull();
	});

	it.each([1, 6 * MIB])("stores nothing of a body that fails after %i bytes", async (size) => {
		const failure = new Error("The sender left.");
		await expect(
			stores[name]!.put("half", streamOf(randomBytes(size), failure), TYPE),
		).rejects.toBe(failure);
		expect(await stores[name]!.stat("half")).toBeNull();
	});
});

describe("a bucket", () => {
	const one = () => streamOf(Buffer.from("1"));

	it("names a wrong secret or bucket, and never the secret", async () => {
		const wrong = new S3Storage({ ...s3.options, secretAccessKey: "hush-hush" });
		const error = await wrong.put("key", one(), TYPE).catch((thrown) => thrown);
		expect(error).toBeInstanceOf(EmDashStorageError);
		expect(error.message).toMatch(/^(?!.*hush).*403 SignatureDoesNotMatch/);
		await expect(new S3Storage({ ...s3.options, bucket: "other" }).get("key")).rejects.toThrow(
			"NoSuchBucket",
		);
		expect(() => new S3Storage({ bucket: "media" })).toThrow("Set S3_ENDPOINT");
	});

	it("signs an upload for one key, type and size", async () => {
		const store = stores.S3!;
		const expiresAt = new Date(Date.now() + 60_000);
		const { url, headers } = await store.signUpload!("signed.png", { ...TYPE, size: 3, expiresAt });
		const send = async (body: string, address = url, more = {}) =>
			(await fetch(address, { method: "PUT", headers: { ...headers, ...more }, body })).status;
		expect(await send("four")).toBe(403);
		expect(await send("abc", url.replace("signed.png", "other.png"))).toBe(403);
		expect(await send("abc", url, { "Content-Type": "text/html" })).toBe(403);
		expect(await send("abc", url, { "If-None-Match": "" })).toBe(403);
		expect(await send("abc")).toBe(200);
		expect(String(await read(store, "signed.png"))).toBe("abc");
	});

	it("is asked again after a fault that may pass, but not for ever", async () => {
		const faults = [503, "hang up", 429];
		const server = await webServer((request, response) => {
			const fault = request.url!.endsWith("down") ? 500 : faults.shift();
			if (fault === "hang up") request.destroy();
			else response.writeHead(Number(fault ?? 200)).end();
		});
		const store = new S3Storage({ ...s3.options, endpoint: server.byAddress });
		await store.put("flaky", one(), TYPE);
		await expect(store.put("down", one(), TYPE)).rejects.toThrow("The bucket failed: 500");
		expect(server.asked).toEqual([
			...Array(4).fill("/media/flaky"),
			...Array(4).fill("/media/down"),
		]);
	});

	it("has an upload in parts called off when its end fails inside a 200", async () => {
		const calls: string[] = [];
		const server = await webServer(async (request, response) => {
			await buffer(request);
			calls.push(`${request.method} ${request.url!.split("?")[1]}`);
			const isEnd = request.method === "POST" && request.url!.includes("uploadId");
			response.end(isEnd ? "<Error><Code>InternalError</Code></Error>" : "<UploadId>u</UploadId>");
		});
		const store = new S3Storage({ ...s3.options, endpoint: server.byAddress });
		await expect(store.put("big", streamOf(randomBytes(5 * MIB)), TYPE)).rejects.toThrow(
			"InternalError",
		);
		expect(calls).toEqual([
			"POST uploads=",
			"PUT partNumber=1&uploadId=u",
			"POST uploadId=u",
			"DELETE uploadId=u",
		]);
	});
});
