// What the components need from the running site. They import it as `#images`, which no site can.

import { isRecord, type MediaValue, storageKeyOf, toMediaValue } from "@emdash-cms/contracts";
import { findMediaInText } from "@emdash-cms/contracts/portable-text";

import type { EmDashRuntime } from "../emdash-runtime.js";
import { EmDashError } from "../errors.js";
import { lookUpMedia, toMediaItem } from "../media/library.js";
import { SiteUrls } from "../urls.js";
import { currentRuntime, readSite } from "./current-runtime.js";
import { placeholderStyles } from "./image-placeholder.js";
import { loadImageService, RESIZABLE } from "./image-service.js";

type Image = Partial<MediaValue>;
type Node = Record<string, unknown>;

export interface ImageOptions {
	alt?: string | null;
	width?: number | string | null;
	height?: number | string | null;
	priority?: boolean;
	placeholder?: boolean;
}

const WIDTHS = [320, 640, 960, 1280, 1920, 2560];
const MAX_WIDTH = 2560;
const SHOWABLE = /^(?:https?:\/\/|data:image\/|(?![a-z][a-z\d+.-]*:)[^\s\p{Cc}])/iu;
/** The key under which an image block carries its `<img>`. The components know it by this name. */
const IMG = Symbol.for("emdash.img");

/** Outside a site, as in a test of a component, images are shown as their values describe them. */
function siteIfAny(): Promise<EmDashRuntime | undefined> {
	return currentRuntime().catch((error: unknown) => {
		if (error instanceof EmDashError && error.code === "NOT_CONFIGURED") return undefined;
		throw error;
	});
}

async function libraryImages(
	site: EmDashRuntime | undefined,
	names: readonly string[],
): Promise<(name: string) => Image | undefined> {
	if (!site || names.length === 0) return () => undefined;
	const find = await readSite(({ store }) => lookUpMedia(store, names));
	return (name) => {
		const row = find(name);
		const item = row && toMediaItem(row, site.urls);
		return item && { ...toMediaValue(item), url: item.url, alt: item.alt ?? undefined };
	};
}

function pixels(value: unknown): number | undefined {
	const number = typeof value === "string" || typeof value === "number" ? Number(value) : 0;
	return number >= 1 && Number.isFinite(number) ? Math.round(number) : undefined;
}

function textOf(value: unknown): string | undefined {
	return typeof value === "string" && value !== "" ? value : undefined;
}

/** Each side that is not given follows from the other, or from the image. */
function boxOf(image: Image, options: ImageOptions): { width?: number; height?: number } {
	const [width, height] = [pixels(options.width), pixels(options.height)];
	const own = { width: pixels(image.width), height: pixels(image.height) };
	if (!width && !height) return own;
	const ratio = own.width && own.height ? own.width / own.height : Number.NaN;
	return {
		width: width ?? pixels((height ?? 0) * ratio),
		height: height ?? pixels((width ?? 0) / ratio),
	};
}

/** Copies for screens of up to twice the density, and none larger than the original. */
async function responsive(
	site: EmDashRuntime,
	image: Image,
	src: string,
	shown: number,
): Promise<Node> {
	const [width, height] = [pixels(image.width), pixels(image.height)];
	const type = image.mimeType ?? "";
	if (image.provider !== "local" || !width || !height || !RESIZABLE.test(type)) return {};
	const service = await loadImageService(site);
	if (!service) return {};
	const largest = Math.min(width, shown * 2, MAX_WIDTH);
	const usual = Math.min(shown, largest);
	const widths = [...new Set([...WIDTHS, usual, largest])].filter((each) => each <= largest);
	const format = type.slice("image/".length) as "png" | "jpeg" | "webp" | "avif";
	const urlAt = (each: number): Promise<string> =>
		service.urlOf({ src, width, height, format }, each);
	const sources = widths.toSorted((a, b) => a - b).map(async (w) => `${await urlAt(w)} ${w}w`);
	return {
		src: await urlAt(usual),
		srcset: (await Promise.all(sources)).join(", "),
		sizes: `(min-width: ${shown}px) ${shown}px, 100vw`,
	};
}

async function attributesOf(
	site: EmDashRuntime | undefined,
	image: Image,
	options: ImageOptions,
): Promise<Node | undefined> {
	const key = textOf(image.meta?.storageKey) ?? textOf(image.id);
	const stored = key && (site?.urls ?? new SiteUrls()).mediaUrl(key);
	const src = textOf(image.src) ?? textOf(image.url) ?? stored;
	if (!src || !SHOWABLE.test(src)) return undefined;
	const box = boxOf(image, options);
	const styles = options.placeholder === false ? [] : placeholderStyles(image);
	if (typeof image.focalX === "number" || typeof image.focalY === "number") {
		const percents = [image.focalX, image.focalY].map(
			(part) => `${Math.round((part ?? 0.5) * 100)}%`,
		);
		styles.push(`object-position:${percents.join(" ")}`);
	}
	// With both sides given, the image is cropped to them and not stretched.
	if (pixels(options.width) && pixels(options.height))
		styles.push(`aspect-ratio:${box.width}/${box.height}`);
	return {
		src,
		...(site && box.width && (await responsive(site, image, src, box.width))),
		alt: options.alt ?? textOf(image.alt) ?? "",
		...box,
		loading: options.priority ? "eager" : "lazy",
		fetchpriority: options.priority ? "high" : undefined,
		decoding: "async",
		style: styles.join(";") || undefined,
		"data-emdash-image": true,
	};
}

/** The attributes of the `<img>` for a field's value or an address, or nothing if there is no image. */
export async function imageAttributes(
	value: unknown,
	options: ImageOptions,
): Promise<Node | undefined> {
	const image: unknown = typeof value === "string" ? { src: value } : value;
	if (!isRecord(image)) return undefined;
	const given: Image = image;
	const site = await siteIfAny();
	// A value from a query has been looked up already, together with the rest of its page.
	const isPresented = given.provider === "local" && given.url !== undefined;
	const address = textOf(given.src) ?? textOf(given.url);
	const name = address
		? storageKeyOf(address)
		: (textOf(given.id) ?? textOf(given.meta?.storageKey));
	const current = name && !isPresented && (await libraryImages(site, [name]))(name);
	return attributesOf(
		site,
		current ? { ...current, alt: given.alt || current.alt } : given,
		options,
	);
}

/** An image block as the library has its file now, with the attributes of its `<img>`. */
async function currentBlock(
	site: EmDashRuntime | undefined,
	block: Node,
	file?: Image,
): Promise<Node> {
	const asset = isRecord(block.asset) ? block.asset : {};
	const { url, width, height, blurhash, dominantColor } = file ?? {};
	const current = file
		? { ...block, asset: { ...asset, url }, width, height, blurhash, dominantColor }
		: block;
	const image = file ?? { ...(block as Image), id: textOf(asset._ref), src: textOf(asset.url) };
	const { displayWidth, displayHeight } = block as Record<string, number | undefined>;
	const options = { alt: textOf(block.alt), width: displayWidth, height: displayHeight };
	return { ...current, [IMG]: await attributesOf(site, image, options) };
}

/** Rich text with each of its own image blocks brought up to date, by one cached query for all. */
export async function withCurrentImages(value: unknown): Promise<unknown[]> {
	const blocks: unknown[] = Array.isArray(value) ? value : [value];
	const isPending = (block: unknown): block is Node =>
		isRecord(block) && block._type === "image" && !(IMG in block);
	if (!blocks.some(isPending)) return blocks;
	const site = await siteIfAny();
	const ids = new Map(findMediaInText(blocks.filter(isPending)).map(({ node, id }) => [node, id]));
	const find = await libraryImages(site, [...ids.values()]);
	return Promise.all(
		blocks.map(async (block) =>
			isPending(block) ? currentBlock(site, block, find(ids.get(block) ?? "")) : block,
		),
	);
}
