import { formatIssue, type MediaValue, type Path, toMediaValue } from "@emdash-cms/contracts";

import type { MediaRow } from "../database/types.js";
import { isCallersMistake } from "../errors.js";
import { type Facts, inspect } from "../media/inspect.js";
import { type Library, toMediaItem } from "../media/library.js";
import { planStagedFile, type StagedFile, Staging } from "../media/upload.js";
import { LocalStorage } from "../storage/local.js";
import { SiteUrls } from "../urls.js";
import type { MediaPlaceholder, SeedMediaSource, SeedRun } from "./run.js";

/** A seed is the site's own, so it may bring any type. */
const ANY_TYPE = ["*/*"];

type Prepared = { file: StagedFile; facts: Facts } | { problem: string };

/**
 * The files of one seed. Each is stored once however often the batch is planned, and its row goes
 * into that batch, so `release` leaves nothing of a seed that was refused.
 */
export class SeedFiles implements SeedMediaSource {
	readonly #library: Library;
	readonly #folders: readonly string[];
	readonly #staging: Staging;
	readonly #prepared = new Map<string, Prepared>();
	/** For each planning of the batch: the row that each content became. */
	readonly #planned = new WeakMap<SeedRun, Map<string, MediaRow>>();

	constructor(library: Library, folders: readonly string[]) {
		this.#library = library;
		this.#folders = folders;
		this.#staging = new Staging(library);
	}

	async add(
		run: SeedRun,
		name: string,
		media: MediaPlaceholder,
		path: Path,
	): Promise<MediaValue | null> {
		const prepared = this.#prepared.get(name) ?? (await this.#prepare(name, media.filename));
		this.#prepared.set(name, prepared);
		if ("problem" in prepared) {
			run.result.media.skipped++;
			run.result.warnings.push(formatIssue({ path, message: prepared.problem }));
			return null;
		}
		const { file, facts } = prepared;
		const planned = this.#planned.get(run) ?? new Map<string, MediaRow>();
		let row = planned.get(facts.sha1);
		if (!row) {
			const description = { alt: media.alt, caption: media.caption, authorId: null };
			const added = await planStagedFile(run.store, run.batch, file, facts, description);
			run.result.media[added.isDuplicate ? "skipped" : "created"]++;
			row = added.row;
			this.#planned.set(run, planned.set(facts.sha1, row));
		}
		const item = toMediaItem(row, new SiteUrls({ mediaUrl: this.#library.storage.publicUrl }));
		// The library's own alt text is shown anyway, and can then be changed in one place.
		const alt = media.alt && media.alt !== row.alt ? { alt: media.alt } : {};
		return { ...toMediaValue(item), ...alt, url: item.url };
	}

	release(): Promise<void> {
		return this.#staging.release();
	}

	async #prepare(name: string, filename = name): Promise<Prepared> {
		for (const directory of this.#folders) {
			// Read as a store is, so that no name can lead out of the folder.
			const body = await new LocalStorage({ directory }).get(name.replace(/^\.\//, ""));
			if (!body) continue;
			try {
				const file = await this.#staging.add({ name: filename, type: "", body });
				const claims = { type: file.type, allowedTypes: ANY_TYPE };
				return { file, facts: await inspect(this.#library.storage, file.key, claims) };
			} catch (error) {
				if (!isCallersMistake(error)) throw error;
				return { problem: `"${name}" is left out. ${error.message}` };
			} finally {
				await body.cancel();
			}
		}
		return {
			problem: `"${name}" is left out. There is no such file in ${this.#folders.join(" or ")}.`,
		};
	}
}
