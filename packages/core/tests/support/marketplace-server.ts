import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";

import { packBundle } from "../../src/plugins/bundle/archive.ts";
import { temporaryFolder } from "./process.ts";

/** A manifest, with the bundle's code and any other files. */
export interface TestBundle extends Record<string, unknown> {
	id: string;
	code?: string;
	files?: Record<string, string | Uint8Array>;
}

export function filesOf({ code = "export default {};", files, ...manifest }: TestBundle) {
	const written = JSON.stringify({ version: "1.0.0", ...manifest });
	const all = Object.entries({ "manifest.json": written, "backend.js": code, ...files });
	return new Map(all.map(([path, content]) => [path, Buffer.from(content)]));
}

export const archiveOf = (bundle: TestBundle) => packBundle(filesOf(bundle));

function chunk(type: string, data: Buffer) {
	const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
	bytes.writeUInt32BE(data.length);
	bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
	return bytes;
}

/** All grey. */
export function png(width: number, height = width) {
	const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
	header.writeUInt32BE(width);
	header.writeUInt32BE(height, 4);
	const row = Buffer.alloc(width + 1, 128).fill(0, 0, 1);
	return Buffer.concat([
		Buffer.from("89504e470d0a1a0a", "hex"),
		chunk("IHDR", header),
		chunk("IDAT", deflateSync(Buffer.concat(Array(height).fill(row)))),
		chunk("IEND", Buffer.alloc(0)),
	]);
}

/** Serves a new folder below a path, as any static host would. */
export async function startMarketplaceServer() {
	const { path: folder, remove } = temporaryFolder();
	const server = createServer((request, response) => {
		const path = decodeURIComponent(request.url!.replace(/^\/market\//, ""));
		readFile(join(folder, path)).then(
			(bytes) => response.end(bytes),
			() => response.writeHead(404).end("Not here"),
		);
	});
	await once(server.listen(0, "127.0.0.1"), "listening");
	return {
		folder,
		url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/market`,
		stop() {
			server.close().closeAllConnections();
			remove();
		},
	};
}
