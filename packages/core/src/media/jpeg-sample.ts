import type { Pixels } from "./png-sample.js";

const BLOCK = 8;
const MAX_COMPONENTS = 3;
/** Each scan visits every block, and a real file has its averages within the first few. */
const MAX_SCANS = 16;

const Marker = {
	progressive: 0xc2,
	huffman: 0xc4,
	end: 0xd9,
	scan: 0xda,
	quantization: 0xdb,
	restarts: 0xdd,
} as const;

/** From a code, with a 1 before it to keep its length, to its symbol. */
type Huffman = Map<number, number>;

interface Component {
	id: number;
	/** Its blocks in one unit of the image. */
	across: number;
	down: number;
	quantizer: number;
	/** Each block's average, once a scan has given them. */
	means?: Uint8ClampedArray;
}

interface Frame {
	width: number;
	height: number;
	isProgressive: boolean;
	components: Component[];
	/** A unit's size in blocks. */
	across: number;
	down: number;
}

interface Tables {
	huffman: Map<number, Huffman>;
	/** The first step of each quantization table. */
	steps: Map<number, number>;
	restartEvery: number;
}

function unreadable(): never {
	throw new RangeError("This JPEG cannot be sampled.");
}

const byteAt = (bytes: Uint8Array, at: number): number => bytes[at] ?? unreadable();
const wordAt = (bytes: Uint8Array, at: number): number =>
	byteAt(bytes, at) * 256 + byteAt(bytes, at + 1);

class Bits {
	readonly #bytes: Uint8Array;
	#at = 0;
	#byte = 0;
	#left = 0;

	constructor(bytes: Uint8Array) {
		this.#bytes = bytes;
	}

	take(count: number): number {
		let value = 0;
		for (let taken = 0; taken < count; taken++) {
			if (this.#left === 0) {
				this.#byte = byteAt(this.#bytes, this.#at);
				// A zero is stuffed in after each 0xff.
				this.#at += this.#byte === 0xff ? 2 : 1;
				this.#left = 8;
			}
			value = (value << 1) | ((this.#byte >> --this.#left) & 1);
		}
		return value;
	}

	symbol(table: Huffman | undefined): number {
		for (let code = 1; code < 0x1_00_00;) {
			code = (code << 1) | this.take(1);
			const symbol = table?.get(code);
			if (symbol !== undefined) return symbol;
		}
		return unreadable();
	}

	skipRestartMarker(): void {
		this.#left = 0;
		this.#at += 2;
	}
}

function readTables(marker: number, data: Uint8Array, tables: Tables): void {
	if (marker === Marker.restarts) tables.restartEvery = wordAt(data, 0);
	for (let at = 0; marker === Marker.quantization && at < data.length;) {
		const isWide = byteAt(data, at) > 15;
		tables.steps.set(byteAt(data, at) & 15, (isWide ? wordAt : byteAt)(data, at + 1));
		at += isWide ? 129 : 65;
	}
	for (let at = 0; marker === Marker.huffman && at < data.length;) {
		const table: Huffman = new Map();
		tables.huffman.set(byteAt(data, at) & 0x13, table);
		const counts = data.subarray(at + 1, at + 17);
		at += 17;
		let code = 1;
		for (const count of counts) {
			code <<= 1;
			for (let index = 0; index < count; index++) table.set(code++, byteAt(data, at++));
		}
	}
}

function readFrame(data: Uint8Array, isProgressive: boolean, maxPixels: number): Frame {
	const [height, width, count] = [wordAt(data, 1), wordAt(data, 3), byteAt(data, 5)];
	if (byteAt(data, 0) !== 8 || count > MAX_COMPONENTS || width * height > maxPixels) unreadable();
	const components = Array.from({ length: count }, (_, index): Component => {
		const [id = 0, sampling = 0, quantizer = 0] = data.subarray(6 + index * 3, 9 + index * 3);
		return { id, across: sampling >> 4 || 1, down: sampling & 15 || 1, quantizer };
	});
	const across = Math.max(...components.map((component) => component.across));
	const down = Math.max(...components.map((component) => component.down));
	return { width, height, isProgressive, components, across, down };
}

function unitsOf({ width, height, across, down }: Frame): [across: number, down: number] {
	return [Math.ceil(width / BLOCK / across), Math.ceil(height / BLOCK / down)];
}

function skipDetail(bits: Bits, table: Huffman | undefined): void {
	for (let index = 1; index < BLOCK * BLOCK; index++) {
		const symbol = bits.symbol(table);
		if (symbol === 0) return;
		index += symbol >> 4;
		bits.take(symbol & 15);
	}
}

function readScan(header: Uint8Array, bits: Bits, frame: Frame, tables: Tables): void {
	const count = byteAt(header, 0);
	const [firstCoefficient, , precision = 0] = header.subarray(1 + count * 2);
	if (firstCoefficient !== 0 || precision > 15) return;
	const [unitsAcross, unitsDown] = unitsOf(frame);
	const channels = Array.from({ length: Math.min(count, MAX_COMPONENTS) }, (_, index) => {
		const component =
			frame.components.find(({ id }) => id === header[1 + index * 2]) ?? unreadable();
		const stride = unitsAcross * component.across;
		const means = (component.means = new Uint8ClampedArray(stride * unitsDown * component.down));
		const step = ((tables.steps.get(component.quantizer) ?? 1) << precision) / BLOCK;
		const selector = byteAt(header, 2 + index * 2);
		const [dc, ac] = [selector >> 4, 16 | (selector & 15)].map((id) => tables.huffman.get(id));
		// In a scan of one component, each unit is a single block.
		const [across, down] = count === 1 ? [1, 1] : [component.across, component.down];
		return { component, across, down, stride, means, step, dc, ac, level: 0 };
	});
	const { component: first, across, down } = channels[0] ?? unreadable();
	const columns = Math.ceil((frame.width * first.across) / frame.across / BLOCK / across);
	const rows = Math.ceil((frame.height * first.down) / frame.down / BLOCK / down);
	for (let unit = 0; unit < columns * rows; unit++) {
		const restarts = unit > 0 && unit % tables.restartEvery === 0;
		if (restarts) bits.skipRestartMarker();
		for (const channel of channels) {
			if (restarts) channel.level = 0;
			for (let block = 0; block < channel.across * channel.down; block++) {
				const size = bits.symbol(channel.dc);
				const change = bits.take(size);
				channel.level += change < 2 ** (size - 1) ? change - 2 ** size + 1 : change;
				if (!frame.isProgressive) skipDetail(bits, channel.ac);
				const x = (unit % columns) * channel.across + (block % channel.across);
				const y = Math.floor(unit / columns) * channel.down + Math.floor(block / channel.across);
				channel.means[y * channel.stride + x] = channel.level * channel.step + 128;
			}
		}
	}
}

function toPixels(frame: Frame): Pixels {
	const [width, height] = [Math.ceil(frame.width / BLOCK), Math.ceil(frame.height / BLOCK)];
	const [unitsAcross] = unitsOf(frame);
	const data = new Uint8ClampedArray(width * height * 4);
	const isRgb = frame.components[0]?.id === "R".codePointAt(0);
	for (let index = 0; index < width * height; index++) {
		const [luma = 0, cb = 128, cr = 128] = frame.components.map(({ across, down, means }) => {
			const x = Math.floor(((index % width) * across) / frame.across);
			const y = Math.floor((Math.floor(index / width) * down) / frame.down);
			return means?.[y * unitsAcross * across + x];
		});
		const [blue, red] = [cb - 128, cr - 128];
		const color = isRgb
			? [luma, cb, cr]
			: [luma + 1.402 * red, luma - 0.344 * blue - 0.714 * red, luma + 1.772 * blue];
		data.set([...color, 255], index * 4);
	}
	return { width, height, data: new Uint8Array(data.buffer) };
}

/**
 * A JPEG at an eighth of its size: the average of each block, which the format stores as it is.
 * A full decoder needs 200 MB for a photo of 8 megapixels. This throws for what it cannot read.
 */
export function sampleJpeg(bytes: Uint8Array, maxPixels: number): Pixels {
	const tables: Tables = { huffman: new Map(), steps: new Map(), restartEvery: Infinity };
	let frame: Frame | undefined;
	for (let at = 2, scans = 0; scans < MAX_SCANS;) {
		at = bytes.indexOf(0xff, at) + 1 || unreadable();
		const marker = byteAt(bytes, at);
		if (marker === Marker.end) break;
		// Stuffing, padding and restart markers have no length.
		if (marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8)) continue;
		const data = bytes.subarray(at + 3, at + 1 + wordAt(bytes, at + 1));
		at += 3 + data.length;
		readTables(marker, data, tables);
		if (marker <= Marker.progressive)
			frame = readFrame(data, marker === Marker.progressive, maxPixels);
		if (marker !== Marker.scan || !frame) continue;
		scans++;
		readScan(data, new Bits(bytes.subarray(at)), frame, tables);
		if (frame.components.every(({ means }) => means)) return toPixels(frame);
	}
	return unreadable();
}
