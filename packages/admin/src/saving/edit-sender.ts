import type { CollectionWithFields } from "@emdash-cms/contracts";

import { type Issues, issuesOf, NO_ISSUES } from "../api/failure.js";
import type { AutosaveTimer } from "./autosave-timer.js";
import type { EntryDraft } from "./entry-draft.js";
import type { EntryWriter } from "./entry-writer.js";
import { type Change, isUnder } from "./pending-changes.js";

export interface SenderOptions {
	collection: CollectionWithFields;
	/** Someone who may create an entry but not edit it has only one save. */
	mayAutosave: boolean;
}

/** Decides whether edits may go to the server, sends them, and holds back those that it refuses. */
export class EditSender {
	readonly #options: SenderOptions;
	readonly #draft: EntryDraft;
	readonly #writer: EntryWriter;
	readonly #timer: AutosaveTimer;
	issues: Issues = NO_ISSUES;
	isClosed = false;

	constructor(
		options: SenderOptions,
		draft: EntryDraft,
		writer: EntryWriter,
		timer: AutosaveTimer,
	) {
		this.#options = options;
		this.#draft = draft;
		this.#writer = writer;
		this.#timer = timer;
	}

	savesLive(): boolean {
		const item = this.#draft.stored?.item;
		const isStaged = this.#options.collection.supports.includes("revisions") || item?.liveData;
		return item?.status === "published" && !isStaged;
	}

	/** Whether edits can be put on the server without visitors seeing them. */
	#savesQuietly(): boolean {
		return this.#options.mayAutosave && !this.savesLive() && !this.isClosed;
	}

	/** Without drafts, edits are sent only as part of something that the writer asks for. */
	autosaves(): boolean {
		return this.#savesQuietly() && this.#options.collection.supports.includes("drafts");
	}

	/** Says whether the entry now exists on the server, with every edit. */
	async saveWhole(): Promise<boolean> {
		if (!(await this.autosave())) return false;
		if (!this.#draft.stored) await this.#writer.save([], false);
		return true;
	}

	/** The text does not depend on its SEO. But someone with only one save must get it all right. */
	async saveDespiteSeo(changes: readonly Change[]): Promise<boolean> {
		try {
			await this.#writer.save(changes, false);
			return true;
		} catch (error) {
			const issues = issuesOf(error);
			const paths = [...issues.keys()];
			const { pending } = this.#draft;
			const isOnlySeo = this.#options.mayAutosave && paths.every((path) => isUnder(path, "seo"));
			if (!isOnlySeo || !pending.refuse(changes, paths)) throw error;
			this.issues = issues;
			const rest = pending.sendable().filter((change) => changes.includes(change));
			if (rest.length > 0) await this.#writer.save(rest, false);
			return false;
		}
	}

	async withdraw(write: () => Promise<void>): Promise<boolean> {
		await this.autosave();
		await write();
		// What could not be saved without going live can be now.
		await this.autosave();
		return true;
	}

	/** Sends all that is pending at this moment, less what the server refuses. Says if that was all. */
	async autosave(): Promise<boolean> {
		if (!this.#savesQuietly()) return !this.#draft.hasUnsaved();
		this.#timer.cancel();
		const { pending } = this.#draft;
		const changes = pending.sendable();
		const isAll = changes.length === pending.size;
		try {
			if (changes.length > 0) await this.#writer.save(changes, true);
			return isAll;
		} catch (error) {
			const issues = issuesOf(error);
			if (!pending.refuse(changes, [...issues.keys()])) throw error;
			this.issues = new Map([...this.issues, ...issues]);
			await this.autosave();
			return false;
		}
	}
}
