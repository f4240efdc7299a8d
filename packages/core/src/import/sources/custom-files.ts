import type { Store } from "../../database/store.js";
import { EmDashError } from "../../errors.js";
import type { Job } from "../job.js";
import { TIME_LIMIT_MS } from "../media/downloader.js";
import { UNKNOWN_SITE } from "../media/file-names.js";
import type { FileSource } from "../step.js";
import {
	customSources,
	type ImportSource,
	isBuiltIn,
	sourceFailure,
	type SourceInput,
} from "./import-source.js";
import { readKeptInputs } from "./kept-inputs.js";

/** A source that never answers must not hold the import up for good. */
async function fetchWith(source: ImportSource, url: string, input: SourceInput): Promise<Blob> {
	const { promise: late, reject } = Promise.withResolvers<never>();
	const tooLong = new Error(`It gave nothing in ${TIME_LIMIT_MS / 60_000} minutes.`);
	const timer = setTimeout(reject, TIME_LIMIT_MS, tooLong);
	try {
		const blob: unknown = await Promise.race([source.fetchMedia?.(url, input), late]);
		if (blob instanceof Blob) return blob;
		throw new Error("Its fetchMedia gave no Blob.");
	} finally {
		clearTimeout(timer);
	}
}

/** The files of a job whose source may bring them itself. What that needs is read for the first one. */
export function customFilesOf(store: Store, { id, sourceId }: Job): FileSource | undefined {
	if (isBuiltIn(sourceId)) return undefined;
	let kept: Promise<SourceInput[]> | undefined;
	return {
		missing: "fetch",
		async read(url) {
			const inputs = await (kept ??= readKeptInputs(store, id));
			if (inputs.length === 0) return undefined;
			const source = (await customSources()).find((each) => each.id === sourceId);
			if (!source)
				throw new EmDashError(`The site no longer has the source "${sourceId}".`, "FETCH_FAILED");
			const address = url.origin === UNKNOWN_SITE ? url.pathname + url.search : url.href;
			let failure: unknown;
			// Of several uploaded files, any may hold it.
			for (const input of inputs) {
				try {
					return await fetchWith(source, address, input);
				} catch (error) {
					failure = error;
				}
			}
			throw sourceFailure(source, failure);
		},
	};
}
