import { NO_ISSUES } from "../api/failure.js";
import { m } from "../messages/index.js";
import { ActionLine } from "./action-line.js";
import { AutosaveTimer } from "./autosave-timer.js";
import { EditSender, type SenderOptions } from "./edit-sender.js";
import { type EntryContent, EntryCopy } from "./entry-copy.js";
import { EntryDraft, type Side, type Stored } from "./entry-draft.js";
import type { EntryState } from "./entry-state.js";
import { type EntryApi, EntryWriter } from "./entry-writer.js";
import type { Copy, LocalCopies } from "./local-copies.js";
import { type ChangeKey, isUnder } from "./pending-changes.js";
import type { Setback } from "./setback.js";

/** It is given the key of an edit, if that is all that has happened. */
type Listener = (edited?: ChangeKey) => void;

export interface SaverOptions extends SenderOptions {
	api: EntryApi;
	stored?: Stored;
	/** The entry's, on a site that has several. */
	locale?: string;
	copies?: LocalCopies;
	/** Asked before each new try. Throws unless the writer is the one who is signed in. */
	confirmUser?: () => Promise<void>;
}

/**
 * Keeps one entry's form and the server in step. Requests go out one at a time, in the order in
 * which they were asked for. No method rejects: each says whether it worked, and the state says why not.
 */
export class EntrySaver {
	readonly #options: SaverOptions;
	readonly #draft: EntryDraft;
	readonly #writer: EntryWriter;
	readonly #sender: EditSender;
	readonly #line: ActionLine;
	readonly #copy: EntryCopy | undefined;
	readonly #timer = new AutosaveTimer(() => void this.flush());
	readonly #listeners = new Set<Listener>();
	#state: EntryState;

	constructor(options: SaverOptions) {
		this.#options = options;
		const { api, collection, stored, locale, copies } = options;
		this.#draft = new EntryDraft(collection, stored);
		this.#copy = copies && new EntryCopy(copies, this.#draft, locale, () => this.#announce());
		this.#writer = new EntryWriter(api, this.#draft, locale, () => this.#copy?.keeper.write());
		this.#sender = new EditSender(options, this.#draft, this.#writer, this.#timer);
		this.#line = new ActionLine(this.#draft, this.#sender, {
			writer: this.#writer,
			timer: this.#timer,
			confirmUser: options.confirmUser,
			getState: this.getState,
			announce: () => this.#announce(),
		});
		this.#state = this.#describe();
	}

	readonly getState = (): EntryState => this.#state;

	readonly subscribe = (listener: Listener): (() => void) => {
		this.#listeners.add(listener);
		return () => this.#listeners.delete(listener);
	};

	hasUnsaved(): boolean {
		return this.#draft.hasUnsaved();
	}

	/** What the form has at a key. */
	shown(key: ChangeKey): unknown {
		return this.#draft.shown(key);
	}

	edit(key: ChangeKey, value: unknown): void {
		this.#draft.edit(key, value);
		const others = [...this.#sender.issues].filter(([path]) => !isUnder(path, key));
		if (others.length < this.#sender.issues.size) this.#sender.issues = new Map(others);
		this.#line.isHeldUp = false;
		this.#line.owed = undefined;
		this.#timer.afterEdit();
		this.#announce(key);
	}

	/** Restores what an earlier form left unsaved, merged with the entry as it is now. */
	async recover(): Promise<void> {
		await this.#copy?.recover(this.#options.mayAutosave || !this.#draft.stored);
		if (this.hasUnsaved()) this.#timer.afterEdit();
	}

	/** Brings the local copy up to date before it returns, and autosaves where that is safe. */
	flush(): Promise<boolean> {
		this.#copy?.keeper.write();
		return this.#line.enqueue(undefined, () => this.#sender.autosave());
	}

	/** Goes on after the writer has signed in again. */
	resume(): Promise<boolean> {
		if (this.#line.setback?.kind !== "signedOut") return this.flush();
		if (this.#line.owed) return this[this.#line.owed]();
		return this.#line.enqueue(
			"settle",
			async () => this.#sender.autosaves() && this.#sender.autosave(),
		);
	}

	/** Saves with every rule checked, as a step in the history. */
	save(): Promise<boolean> {
		return this.#line.enqueue("save", async () => {
			// First without the rules, so that the text is safe even if it breaks one.
			await this.#sender.autosave();
			const changes = this.#draft.pending.sendable();
			if (changes.length < this.#draft.pending.size) return false;
			// Someone's only save may turn out to have gone through at an earlier try.
			if (changes.length === 0 && this.#draft.stored && !this.#options.mayAutosave) return true;
			return this.#sender.saveDespiteSeo(changes);
		});
	}

	/** Gets every edit to the server, for something that reads the entry there. Publishes none. */
	settle(): Promise<boolean> {
		return this.#line.enqueue("settle", () => this.#sender.autosave());
	}

	publish(): Promise<boolean> {
		return this.#line.enqueue("publish", async () => {
			if (!(await this.#sender.saveWhole())) return false;
			await this.#writer.publish();
			return true;
		});
	}

	/** A faulty field does not stop this: taking something off the site may be urgent. */
	unpublish(): Promise<boolean> {
		return this.#line.enqueue("unpublish", () =>
			this.#sender.withdraw(() => this.#writer.unpublish()),
		);
	}

	archive(): Promise<boolean> {
		return this.#line.enqueue("archive", () => this.#sender.withdraw(() => this.#writer.archive()));
	}

	schedule(instant: string): Promise<boolean> {
		return this.#line.enqueue("schedule", async () => {
			if (!(await this.#sender.saveWhole())) return false;
			await this.#writer.schedule(instant);
			return true;
		});
	}

	unschedule(): Promise<boolean> {
		return this.#line.enqueue("unschedule", () =>
			this.#sender.withdraw(() => this.#writer.schedule(null)),
		);
	}

	handOver(authorId: string): Promise<boolean> {
		return this.#line.enqueue("handOver", async () => {
			await this.#sender.autosave();
			await this.#writer.handOver(authorId);
			return true;
		});
	}

	checkSchedule(): Promise<unknown> {
		return this.#line.checkSchedule();
	}

	/** What has been typed is saved first, so that it stays in the history. */
	restore(revisionId: string): Promise<boolean> {
		return this.#line.enqueue("restore", async () => {
			if (!(await this.#sender.autosave())) return false;
			await this.#writer.restore(revisionId);
			return true;
		});
	}

	discard(): Promise<boolean> {
		return this.#line.enqueue("discard", async () => {
			await this.#sender.autosave();
			await this.#writer.discard();
			this.#sender.issues = NO_ISSUES;
			return true;
		});
	}

	trash(): Promise<boolean> {
		return this.#line.enqueue("trash", async () => {
			await (this.#sender.savesLive() && this.hasUnsaved()
				? this.#sender.withdraw(() => this.#writer.unpublish())
				: this.#sender.autosave());
			await this.#writer.trash();
			return true;
		});
	}

	/** Ends the clashes, by one choice for all or one for each. What loses is set aside. */
	resolve(keep: Side | ((key: ChangeKey) => Side)): Promise<boolean> {
		const lost = this.#draft.clashes.map((clash) =>
			this.#draft.choose(clash, typeof keep === "string" ? keep : keep(clash.key)),
		);
		void this.#copy?.setAside(lost);
		this.#line.isHeldUp = false;
		return this.#line.enqueue(
			"resolve",
			async () => !this.#sender.autosaves() || this.#sender.autosave(),
		);
	}

	async bringBack(version: Copy<EntryContent>): Promise<void> {
		this.#timer.afterEdit();
		await this.#copy?.bringBack(version);
	}

	async forget(version: Copy): Promise<void> {
		await this.#copy?.forget(version.id);
	}

	/** Drops every unsaved change, and its local copy. */
	revert(): void {
		this.#draft.reset(this.#draft.stored);
		this.#sender.issues = NO_ISSUES;
		this.#line.setback = undefined;
		this.#announce();
	}

	/** Stops autosaving, once the writer has left. */
	close(): void {
		this.#sender.isClosed = true;
		this.#timer.cancel();
		this.#copy?.keeper.close();
	}

	#progress(): EntryState["progress"] {
		if (!this.hasUnsaved()) return this.#draft.stored ? "saved" : "new";
		if (this.#line.setback || this.#draft.pending.clashes.size > 0) return "failed";
		if (this.#line.isHeldUp) return "invalid";
		return this.#sender.autosaves() || this.#line.actions.length > 0 ? "saving" : "waiting";
	}

	#describe(): EntryState {
		const draft = this.#draft;
		const slug = draft.shown("slug");
		const { clashes } = draft;
		const conflict: Setback = { kind: "conflict", message: m.saving.clashTitle };
		return {
			...draft.attachments,
			item: draft.stored?.item,
			values: draft.values,
			slug: typeof slug === "string" ? slug : "",
			slugFollowsTitle: draft.slugFollowsTitle,
			publishedAt: draft.shown("publishedAt"),
			progress: this.#progress(),
			savesLive: this.#sender.savesLive(),
			wentLive: this.#line.wentLive,
			action: this.#line.actions[0],
			setback: this.#line.setback ?? (clashes.length > 0 ? conflict : undefined),
			issues: this.#sender.issues,
			clashes,
			merges: this.#line.merges,
			isHalted: this.#line.isHalted,
			restoredFrom: this.#copy?.restoredFrom,
			versions: this.#copy?.versions ?? [],
			isUnprotected: this.#copy?.isFailing ?? false,
		};
	}

	#announce(edited?: ChangeKey): void {
		this.#copy?.update();
		this.#state = this.#describe();
		for (const listener of this.#listeners) listener(edited);
	}
}
