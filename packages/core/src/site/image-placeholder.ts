import type { MediaValue } from "@emdash-cms/contracts";
import { decode, isBlurhashValid } from "blurhash";

/** A multiple of four, so that the bitmap's rows need no padding. */
const SIDE = 8;
const HEADER_BYTES = 54;
const COLOR = /^(?:#(?:[\da-f]{3}|[\da-f]{6})|rgb\([\d\s,.%]+\))$/i;

/** The blur as a tiny bitmap, which browsers enlarge smoothly and with no script. */
function bitmapOf(blurhash: string): string {
	const pixels = decode(blurhash, SIDE, SIDE);
	const bytes = new Uint8Array(HEADER_BYTES + SIDE * SIDE * 3);
	const header = new DataView(bytes.buffer);
	header.setUint16(0, 0x42_4d);
	// The file's size, where its pixels start, the header's size, width, height (top down), 24 bits.
	const fields = [bytes.length, 0, HEADER_BYTES, 40, SIDE, -SIDE, (24 << 16) | 1];
	for (const [index, value] of fields.entries()) header.setInt32(2 + index * 4, value, true);
	for (let index = 0; index < SIDE * SIDE; index++) {
		bytes.set(pixels.subarray(index * 4, index * 4 + 3).toReversed(), HEADER_BYTES + index * 3);
	}
	return `data:image/bmp;base64,${btoa(String.fromCodePoint(...bytes))}`;
}

/** CSS for what shows until the image has loaded. It stays behind it, so a transparent one gets none. */
export function placeholderStyles({ blurhash, dominantColor }: Partial<MediaValue>): string[] {
	const color = typeof dominantColor === "string" ? dominantColor : "";
	if (/^#[\da-f]{8}$/i.test(color)) return [];
	const styles = COLOR.test(color) ? [`background-color:${color}`] : [];
	if (typeof blurhash === "string" && isBlurhashValid(blurhash).result) {
		styles.push(`background-image:url(${bitmapOf(blurhash)})`, "background-size:100% 100%");
	}
	return styles;
}
