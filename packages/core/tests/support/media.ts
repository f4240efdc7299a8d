import sharp from "sharp";

import { bearer, type Reply, type Send } from "./http.ts";

let drawn = 0;

/** A picture of one colour, with bytes that no other has. */
export async function picture(
	format: "png" | "jpeg" | "gif" | "webp" = "png",
	{ width = 40, height = 30, background = "#c83214" } = {},
) {
	const image = sharp({ create: { width, height, channels: 3, background } });
	const bytes = await image.toFormat(format).toBuffer();
	return new File([bytes, `#${++drawn}`], `picture.${format}`, { type: `image/${format}` });
}

export async function bytesOf(source: Blob | Response) {
	return Buffer.from(await source.arrayBuffer());
}

/** An MP4's framing around bytes that count upwards. */
export function video(size: number) {
	const bytes = Buffer.from(Uint8Array.from({ length: size }, (_, index) => index % 251));
	bytes.write("\0\0\0\x10ftypisom\0\0\0\0\0\0\0\0mdat", "latin1");
	bytes.writeUInt32BE(size - 16, 16);
	return new File([bytes], "clip.mp4", { type: "video/mp4" });
}

export interface Target {
	url: string;
	token: string;
	send?: Send;
}

export async function sendBody(
	{ url, token, send = fetch }: Target,
	route: string,
	body: BodyInit,
	headers: Record<string, string> = {},
): Promise<Reply> {
	const [method, path] = route.split(" ");
	const init = { method, body, headers: { ...bearer(token), ...headers }, duplex: "half" };
	const response = await send(`${url}/_emdash/api/${path}`, init);
	return { status: response.status, headers: response.headers, ...(await response.json()) };
}

export function formOf(parts: Record<string, string | Blob>) {
	const form = new FormData();
	for (const [name, value] of Object.entries(parts)) form.append(name, value);
	return form;
}

/** Sends the file first and the other parts after it, which is the harder order for the server. */
export function upload(
	site: Target,
	file: File,
	parts: Record<string, string | Blob> = {},
	route = "POST media",
) {
	return sendBody(site, route, formOf({ file, ...parts }));
}
