import { ownValue } from "@emdash-cms/contracts";

import { type ByteReader, EndOfFile } from "./byte-reader.js";

/** Follows a format's framing to its end. Bytes after that are allowed: phones append videos to photos. */
type Walk = (file: ByteReader) => Promise<void>;

const JPEG_START_OF_SCAN = 0xda;
const JPEG_END = [0xff, 0xd9];
const PDF_END = [...new TextEncoder().encode("%%EOF")];
const MP4_BOXES = /^(?:ftyp|free|wide|skip|uuid|meta|moov|moof|mdat|sidx|mfra)$/;

const png: Walk = async (file) => {
	await file.skip(8);
	for (let type = ""; type !== "IEND";) {
		const length = await file.number(4);
		type = await file.text(4);
		await file.skip(length + 4);
	}
};

// An EXIF block holds a small JPEG with an end of its own, so the segments are stepped over first.
const jpeg: Walk = async (file) => {
	await file.skip(2);
	for (let marker = 0; marker !== JPEG_START_OF_SCAN;) {
		await file.skipPast([0xff]);
		do marker = await file.number(1);
		while (marker === 0xff);
		if (marker >= 0xc0) await file.skip((await file.number(2)) - 2);
	}
	await file.skipPast(JPEG_END);
};

const gif: Walk = async (file) => {
	const skipPalette = async (headerLength: number, flagsAt: number): Promise<void> => {
		const flags = (await file.read(headerLength))[flagsAt] ?? 0;
		if (flags & 0x80) await file.skip(3 << ((flags & 7) + 1));
	};
	await skipPalette(13, 10);
	for (let block = await file.text(1); "!,".includes(block); block = await file.text(1)) {
		if (block === ",") await skipPalette(9, 8);
		await file.skip(1);
		for (let size = await file.number(1); size > 0; size = await file.number(1)) {
			await file.skip(size);
		}
	}
};

const webp: Walk = async (file) => {
	await file.skip(new DataView((await file.read(8)).buffer).getUint32(4, true));
};

const mp4: Walk = async (file) => {
	while (await file.hasMore()) {
		const header = await file.read(8).catch((error: unknown) => {
			if (!(error instanceof EndOfFile)) throw error;
		});
		if (!header || !MP4_BOXES.test(String.fromCodePoint(...header.subarray(4)))) return;
		const size = new DataView(header.buffer).getUint32(0);
		// Size 0 runs to the end of the file, and size 1 has the real size after it.
		if (size === 0) return;
		await file.skip(size === 1 ? (await file.number(8)) - 16 : size - 8);
	}
};

const WALKS: Record<string, Walk> = {
	"image/png": png,
	"image/jpeg": jpeg,
	"image/gif": gif,
	"image/webp": webp,
	"image/avif": mp4,
	"video/mp4": mp4,
	"video/quicktime": mp4,
	"audio/mp4": mp4,
	"audio/x-m4a": mp4,
	"application/pdf": (file) => file.skipPast(PDF_END),
};

/** Whether the file stops before its format says it ends. Of other formats this cannot be told. */
export async function isCutShort(type: string, file: ByteReader): Promise<boolean> {
	try {
		await ownValue(WALKS, type)?.(file);
		return false;
	} catch (error) {
		if (error instanceof EndOfFile) return true;
		throw error;
	}
}
