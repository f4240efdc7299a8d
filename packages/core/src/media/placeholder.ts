import { computeThumbnailSize } from "@emdash-cms/contracts";
import { encode } from "blurhash";
import { imageSize } from "image-size";

import type { MediaRow } from "../database/types.js";
import { type Bytes, readAll } from "../storage/storage.js";
import { sampleJpeg } from "./jpeg-sample.js";
import { type Pixels, samplePng } from "./png-sample.js";

/** 32 MB, at four bytes each. */
const MAX_PIXELS = 8 * 1024 * 1024;
/** A row is read at a time, so a thin image costs more than its pixels say. */
const MAX_SIDE = 32_768;
/** Room for a browser that drew its 64×64 on a dense screen, and no more. */
const MAX_THUMBNAIL_PIXELS = 256 * 256;
/** A JPEG is sampled in memory. Within the pixel limit, no camera makes one this large. */
const MAX_JPEG_BYTES = 12 * 1024 * 1024;

export type Placeholder = Pick<MediaRow, "blurhash" | "dominant_color">;

export interface Picture {
	type: string;
	size: number;
	width: number;
	height: number;
	/** EXIF's, from 1 to 8. */
	orientation?: number;
	open(): Promise<Bytes>;
}

/** A thumbnail of the pixels, turned as EXIF says. */
function upright({ width: across, height: down, data: source }: Pixels, orientation = 1): Pixels {
	const isTurned = orientation >= 5;
	const { width, height } = computeThumbnailSize(
		isTurned ? down : across,
		isTurned ? across : down,
	);
	const data = new Uint8Array(width * height * 4);
	for (let index = 0; index < width * height; index++) {
		const [x, y] = [((index % width) + 0.5) / width, (Math.floor(index / width) + 0.5) / height];
		let [u, v] = isTurned ? [y, x] : [x, y];
		if ([2, 3, 7, 8].includes(orientation)) u = 1 - u;
		if ([3, 4, 6, 7].includes(orientation)) v = 1 - v;
		const at = (Math.floor(v * down) * across + Math.floor(u * across)) * 4;
		data.set(source.subarray(at, at + 4), index * 4);
	}
	return { width, height, data };
}

async function decode(picture: Picture, maxPixels: number): Promise<Pixels | undefined> {
	const { type, size, width, height } = picture;
	if (width * height > maxPixels || Math.max(width, height) > MAX_SIDE) return undefined;
	if (type === "image/png") return samplePng(await picture.open(), maxPixels);
	if (type !== "image/jpeg" || size > MAX_JPEG_BYTES) return undefined;
	return sampleJpeg(await readAll(await picture.open()), maxPixels);
}

/** The mean of the commonest group of like colours. An image that can be seen through gets an alpha. */
function dominantColor({ data }: Pixels): string {
	const pixels = Array.from({ length: data.length / 4 }, (_, at) =>
		data.subarray(at * 4, at * 4 + 4),
	);
	const mean = (group: Uint8Array[], channel: number): number =>
		group.reduce((sum, pixel) => sum + (pixel[channel] ?? 0), 0) / (group.length || 1);
	const groups = Map.groupBy(
		pixels.filter(([, , , alpha]) => alpha !== 0),
		([r = 0, g = 0, b = 0]) => `${r >> 5} ${g >> 5} ${b >> 5}`,
	);
	const commonest = [...groups.values()].toSorted((a, b) => b.length - a.length)[0] ?? [];
	const alpha = Math.ceil(mean(pixels, 3));
	const channels = [0, 1, 2].map((channel) => Math.round(mean(commonest, channel)));
	if (alpha < 255) channels.push(alpha);
	return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

async function decodeThumbnail(thumbnail: Blob): Promise<Pixels | undefined> {
	const { type, width, height } = imageSize(new Uint8Array(await thumbnail.arrayBuffer()));
	const open = async (): Promise<Bytes> => thumbnail.stream();
	const mimeType = type === "jpg" ? "image/jpeg" : `image/${type}`;
	return decode(
		{ type: mimeType, size: thumbnail.size, width, height, open },
		MAX_THUMBNAIL_PIXELS,
	);
}

/** From the browser's thumbnail, or else from a small enough image. Without either there is none. */
export async function placeholderOf(picture?: Picture, thumbnail?: Blob): Promise<Placeholder> {
	// Browsers show much that these decoders cannot read, so failing here refuses no upload.
	const drawn = thumbnail && (await decodeThumbnail(thumbnail).catch(() => undefined));
	const pixels = drawn ?? (picture && (await decode(picture, MAX_PIXELS).catch(() => undefined)));
	if (!pixels) return { blurhash: null, dominant_color: null };
	const small = upright(pixels, drawn ? 1 : picture?.orientation);
	const [across, down] = small.width >= small.height ? [4, 3] : [3, 4];
	return {
		blurhash: encode(new Uint8ClampedArray(small.data), small.width, small.height, across, down),
		dominant_color: dominantColor(small),
	};
}
