import type { MarketplaceRelease } from "@emdash-cms/contracts";
import { imageSize } from "image-size";

import { environment } from "../../environment.js";
import { EmDashError, messageOf } from "../../errors.js";
import { guardedFetch } from "../../network/guarded-fetch.js";
import type { SiteConfig } from "../../site-config.js";
import { readAll } from "../../storage/storage.js";
import { MAX_ARCHIVE_BYTES, MAX_FILE_BYTES } from "../bundle/files.js";
import { decodeText } from "../../files/saved-text.js";
import {
	type Index,
	INDEX_FILE,
	latestReleases,
	MAX_INDEX_BYTES,
	readIndex,
} from "./index-file.js";

const TIME_LIMIT_MS = 20_000;
/** No SVG, which could hold script. */
const IMAGE_TYPES: Readonly<Record<string, string>> = {
	png: "image/png",
	jpg: "image/jpeg",
	webp: "image/webp",
	gif: "image/gif",
};

function indexUrlOf(config: SiteConfig): URL {
	const address = environment("MARKETPLACE") ?? config.marketplace;
	const url = address === undefined ? null : URL.parse(address);
	if (!url || !/^https?:$/.test(url.protocol)) {
		const problem = address ? "The marketplace's address is not valid" : "No marketplace is set";
		const message = `${problem}. Give an http or https address in the marketplace option of emdash(), or in EMDASH_MARKETPLACE.`;
		throw new EmDashError(message, address ? "FETCH_FAILED" : "INVALID_STATE");
	}
	if (!url.pathname.endsWith(".json"))
		url.pathname = url.pathname.replace(/\/?$/, `/${INDEX_FILE}`);
	return url;
}

/** Without a password or a query, either of which may be a secret. */
function cannotUse({ origin, pathname }: URL, problem: string): EmDashError {
	const message = `The marketplace's file ${origin}${pathname} cannot be used. ${problem}`;
	return new EmDashError(message, "FETCH_FAILED");
}

/** The marketplace that the site names. Whoever named it trusts its host, even a private one. */
export class RemoteMarketplace {
	readonly #indexUrl: URL;
	readonly #allowedHosts: string[];

	constructor(config: SiteConfig) {
		this.#indexUrl = indexUrlOf(config);
		this.#allowedHosts = [this.#indexUrl.hostname, ...(config.allowedFetchHosts ?? [])];
	}

	index(): Promise<Index> {
		return this.#read(this.#indexUrl, MAX_INDEX_BYTES, readIndex);
	}

	bundle({ bundle }: MarketplaceRelease): Promise<Uint8Array<ArrayBuffer>> {
		return this.#read(this.#urlOf(bundle), MAX_ARCHIVE_BYTES, (bytes) => bytes);
	}

	text(path: string): Promise<string> {
		return this.#read(this.#urlOf(path), MAX_FILE_BYTES, decodeText);
	}

	image(path: string): Promise<Blob> {
		return this.#read(this.#urlOf(path), MAX_FILE_BYTES, (bytes) => {
			const type = IMAGE_TYPES[imageSize(bytes).type ?? ""];
			if (!type) throw new Error("It is not a PNG, JPEG, WebP or GIF image.");
			return new Blob([bytes], { type });
		});
	}

	#urlOf(path: string): URL {
		return new URL(path.split("/").map(encodeURIComponent).join("/"), this.#indexUrl);
	}

	async #read<Value>(
		url: URL,
		maxBytes: number,
		read: (bytes: Uint8Array<ArrayBuffer>) => Value,
	): Promise<Value> {
		try {
			const { status, body } = await guardedFetch(url.href, {
				maxBytes,
				allowedHosts: this.#allowedHosts,
				timeLimitMs: TIME_LIMIT_MS,
			});
			if (status === 200) return read(await readAll(body));
			await body.cancel();
			throw new Error(`The server answered with status ${status}.`);
		} catch (error) {
			throw cannotUse(url, messageOf(error));
		}
	}
}

export function requireRelease(index: Index, id: string, version?: string): MarketplaceRelease {
	const found =
		version === undefined
			? latestReleases(index).find((release) => release.id === id)
			: index.releases.find((release) => release.id === id && release.version === version);
	if (found) return found;
	const named = JSON.stringify(version === undefined ? id : `${id}@${version}`);
	throw new EmDashError(`The marketplace has no plugin ${named}.`, "NOT_FOUND");
}
