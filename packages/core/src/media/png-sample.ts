import { computeThumbnailSize } from "@emdash-cms/contracts";

import type { Bytes } from "../storage/storage.js";
import { ByteReader } from "./byte-reader.js";

export interface Pixels {
	width: number;
	height: number;
	/** Red, green, blue and alpha. */
	data: Uint8Array;
}

/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const INDEXED = 3;
const MAX_TABLE_BYTES = 768;
/** A slice inflates to at most a thousand times its size. */
const SLICE_BYTES = 4096;

function paeth(left: number, up: number, corner: number): number {
	const [a, b, c] = [
		Math.abs(up - corner),
		Math.abs(left - corner),
		Math.abs(left + up - 2 * corner),
	];
	if (a <= b && a <= c) return left;
	return b <= c ? up : corner;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
	if (filter === 0) return;
	for (let at = 0; at < row.length; at++) {
		const left = at < step ? 0 : (row[at - step] ?? 0);
		const up = above[at] ?? 0;
		let predicted = filter === 1 ? left : up;
		if (filter === 3) predicted = (left + up) >> 1;
		if (filter === 4) predicted = paeth(left, up, at < step ? 0 : (above[at - step] ?? 0));
		row[at] = (row[at] ?? 0) + predicted;
	}
}

/** The compressed rows. The small chunks that come before them are put into `tables`. */
function imageData(
	file: ByteReader,
	tables: Map<string, Uint8Array>,
): ReadableStream<BufferSource> {
	let left = 0;
	return new ReadableStream({
		async pull(controller) {
			while (left === 0) {
				await file.skip(4);
				const length = await file.number(4);
				const type = await file.text(4);
				if (type === "IEND") return controller.close();
				if (type === "IDAT") left = length;
				else if (type !== "PLTE" && type !== "tRNS") await file.skip(length);
				else tables.set(type, await file.read(Math.min(length, MAX_TABLE_BYTES)));
			}
			const slice = await file.some(Math.min(left, SLICE_BYTES));
			left -= slice.length;
			controller.enqueue(slice.slice());
		},
	});
}

/**
 * A PNG's pixels, thinned out to a thumbnail. It holds two rows at a time and stops where the header
 * says, whereas the libraries inflate all that a file holds, which may be a thousand times its size.
 */
export async function samplePng(body: Bytes, maxPixels: number): Promise<Pixels | undefined> {
	const file = new ByteReader(body);
	let rows: ByteReader | undefined;
	try {
		await file.skip(16);
		const [fullWidth, fullHeight] = [await file.number(4), await file.number(4)];
		const [depth = 0, colourType = 0, , , isInterlaced] = await file.read(5);
		const channels = CHANNELS[colourType];
		const count = fullWidth * fullHeight;
		if (!channels || depth > 16 || count === 0 || count > maxPixels) return undefined;
		// The first pass of an interlaced image is all of it, at an eighth of the size.
		const scale = isInterlaced ? 8 : 1;
		const [across, down] = [Math.ceil(fullWidth / scale), Math.ceil(fullHeight / scale)];
		const { width, height } = computeThumbnailSize(across, down);
		const data = new Uint8Array(width * height * 4);
		const tables = new Map<string, Uint8Array>();
		rows = new ByteReader(imageData(file, tables).pipeThrough(new DecompressionStream("deflate")));

		const bits = Math.min(depth, 8);
		const pixelAt = (row: Uint8Array, x: number): ArrayLike<number> => {
			const values = Array.from({ length: channels }, (_, channel) => {
				const bit = (x * channels + channel) * depth;
				const value = ((row[bit >> 3] ?? 0) >> (8 - bits - (bit & 7))) & (2 ** bits - 1);
				return colourType === INDEXED ? value : (value * 255) / (2 ** bits - 1);
			});
			const [first = 0, second = 255] = values;
			if (colourType === INDEXED) {
				const [r = 0, g = 0, b = 0] = tables.get("PLTE")?.subarray(first * 3, first * 3 + 3) ?? [];
				return [r, g, b, tables.get("tRNS")?.[first] ?? 255];
			}
			return channels < 3 ? [first, first, first, second] : [...values, 255].slice(0, 4);
		};

		let row: Uint8Array = new Uint8Array();
		for (let y = 0, rowsRead = 0; y < height; y++) {
			for (; rowsRead <= Math.floor(((y + 0.5) * down) / height); rowsRead++) {
				const next = await rows.read(1 + Math.ceil((across * channels * depth) / 8));
				unfilter(next[0] ?? 0, next.subarray(1), row, Math.ceil((channels * depth) / 8));
				row = next.subarray(1);
			}
			for (let x = 0; x < width; x++) {
				data.set(pixelAt(row, Math.floor(((x + 0.5) * across) / width)), (y * width + x) * 4);
			}
		}
		return { width, height, data };
	} finally {
		await rows?.close();
		await file.close();
	}
}
