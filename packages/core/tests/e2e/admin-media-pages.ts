import { crc32, deflateSync } from "node:zlib";

import type { Locator, Page } from "@playwright/test";

import type { Demo } from "../support/demo.ts";
import { bearer, ok } from "../support/http.ts";
import { button } from "./admin-pages.ts";
import { expect } from "./fixtures.ts";

export interface TestFile {
	name: string;
	mimeType: string;
	buffer: Buffer;
}

function chunk(type: string, data: Buffer): Buffer {
	const body = Buffer.concat([Buffer.from(type), data]);
	return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
	return Buffer.from(value.toString(16).padStart(8, "0"), "hex");
}

/** A gradient whose colour follows from the name, so that no two names share their bytes. */
export function picture(name: string, width = 320, height = 200): TestFile {
	const tint = crc32(name);
	// Each row starts with its filter, which is none.
	const stride = 1 + width * 3;
	const rows = Buffer.alloc(stride * height);
	for (let y = 0; y < height; y++) {
		for (let x = 0; x < width; x++) {
			const colour = [(x / width) * 255, (y / height) * 128 + (tint >>> 25), tint % 256];
			rows.set(colour, y * stride + 1 + x * 3);
		}
	}
	const buffer = Buffer.concat([
		Buffer.from("89504e470d0a1a0a", "hex"),
		chunk("IHDR", Buffer.concat([uint32(width), uint32(height), Buffer.from([8, 2, 0, 0, 0])])),
		chunk("IDAT", deflateSync(rows)),
		chunk("IEND", Buffer.alloc(0)),
	]);
	return { name, mimeType: "image/png", buffer };
}

export function pdf(name: string): TestFile {
	const buffer = Buffer.from(`%PDF-1.4\n% ${name}\n1 0 obj\n<<>>\nendobj\ntrailer\n<<>>\n%%EOF\n`);
	return { name, mimeType: "application/pdf", buffer };
}

/** Puts a file into the library without the admin. */
export async function addFile(demo: Demo, file: TestFile, details: Record<string, string> = {}) {
	const body = new FormData();
	for (const [name, value] of Object.entries(details)) body.set(name, value);
	body.set("file", new Blob([new Uint8Array(file.buffer)], { type: file.mimeType }), file.name);
	const url = `${demo.url}/_emdash/api/media`;
	const response = await fetch(url, { method: "POST", headers: bearer(demo.token), body });
	const reply: any = await response.json();
	expect(reply).toMatchObject({ success: true });
	return reply.data.item;
}

export async function readLibrary(demo: Demo): Promise<Record<string, any>> {
	const { items } = await ok(demo.rest("GET media?limit=100"));
	return Object.fromEntries(items.map((item: any) => [item.filename, item]));
}

export async function chooseFiles(page: Page, label: string, ...files: TestFile[]) {
	const chooser = page.waitForEvent("filechooser");
	await button(page, label).click();
	await (await chooser).setFiles(files);
}

export function tiles(within: Page | Locator) {
	return within.getByRole("list", { name: "Files", exact: true }).getByRole("button");
}

export function tile(within: Page | Locator, name: string) {
	return tiles(within).filter({ hasText: name });
}

export function uploadRow(page: Page, name: string) {
	return page
		.getByRole("list", { name: "Uploads" })
		.getByRole("listitem")
		.filter({ hasText: name });
}

/** Waits until the image has loaded, and has this ratio of width to height. */
export async function expectShape(image: Locator, ratio: number) {
	await image.scrollIntoViewIfNeeded();
	await expect
		.poll(() => image.evaluate((img: HTMLImageElement) => img.naturalWidth / img.naturalHeight))
		.toBeCloseTo(ratio, 1);
}
