import { describeFailure, issuesOf, NO_ISSUES } from "../api/failure.js";
import { m } from "../messages/index.js";
import type { AutosaveTimer } from "./autosave-timer.js";
import type { EditSender } from "./edit-sender.js";
import type { EntryDraft, Stored } from "./entry-draft.js";
import type { Action, EntryState } from "./entry-state.js";
import { type EntryWriter, Outdated } from "./entry-writer.js";
import { isScheduleOutcome } from "./schedule-outcome.js";
import { type Setback, setbackOf } from "./setback.js";

/** Once the schedule has run, these no longer mean what the writer meant by them. */
const OVERTAKEN = new Set<Action | undefined>(["schedule", "unschedule", "discard"]);

/** These put nothing on the site and drop nothing, whatever someone else has done meanwhile. */
const HARMLESS = new Set<Action | undefined>([
	undefined,
	"settle",
	"resolve",
	"unpublish",
	"archive",
	"unschedule",
	"handOver",
]);

/** After this many merges in a row, a save waits for a quieter moment. */
const MOST_MERGES = 5;

interface LineParts {
	writer: EntryWriter;
	timer: AutosaveTimer;
	confirmUser: (() => Promise<void>) | undefined;
	getState: () => EntryState;
	/** Shows the form what has changed. */
	announce: () => void;
}

/** Runs one entry's tasks in turn, merges with any newer version that they meet, and notes why one fails. */
export class ActionLine {
	readonly #draft: EntryDraft;
	readonly #sender: EditSender;
	readonly #parts: LineParts;
	#last: Promise<unknown> = Promise.resolve();
	readonly actions: Action[] = [];
	setback: Setback | undefined;
	isHeldUp = false;
	wentLive = false;
	merges = 0;
	isHalted = false;
	/** What the writer last asked for, if it failed for want of a sign-in and nothing was typed since. */
	owed: "save" | "publish" | undefined;

	constructor(draft: EntryDraft, sender: EditSender, parts: LineParts) {
		this.#draft = draft;
		this.#sender = sender;
		this.#parts = parts;
	}

	enqueue(action: Action | undefined, task: () => Promise<boolean>): Promise<boolean> {
		if (action) this.actions.push(action);
		this.#parts.announce();
		const asked = this.#parts.getState();
		const outcome = this.#last.then(async () => {
			const isDone = await this.#attempt(action, task, asked);
			if (action) this.actions.shift();
			this.isHeldUp = this.#draft.hasUnsaved() && this.#draft.pending.sendable().length === 0;
			this.#parts.announce();
			return isDone;
		});
		this.#last = outcome;
		return outcome;
	}

	/** Takes in what the schedule has done, if it has run. */
	checkSchedule(): Promise<unknown> {
		this.#last = this.#last.then(async () => {
			if (!this.#draft.stored?.item.scheduledAt) return;
			// If the entry cannot be read now, the next check or save finds out.
			const latest = await this.#parts.writer.read().catch(() => undefined);
			if (latest && this.#followSchedule(latest)) this.#parts.announce();
		});
		return this.#last;
	}

	/** The schedule changes `_rev` as another writer would, but brings nothing new to look at. */
	#followSchedule(latest: Stored): boolean {
		const before = this.#draft.stored?.item;
		if (!before || !isScheduleOutcome(before, latest.item)) return false;
		this.#draft.merge(latest);
		this.wentLive = latest.item.scheduleError === undefined;
		if (this.#draft.hasUnsaved()) this.#parts.timer.afterEdit();
		return true;
	}

	/** Whether an action still does only what the writer meant, after someone else's changes. */
	#outlasts(action: Action | undefined, asked: EntryState): boolean {
		if (this.merges === asked.merges || HARMLESS.has(action)) return true;
		const item = this.#draft.stored?.item;
		if (action === "publish") return item?.status === "published" && !item.draftRevisionId;
		return action === "save" && (asked.savesLive || !this.#sender.savesLive());
	}

	/** Runs a task, and again each time that it meets a newer version and has merged with it. */
	async #merging(
		action: Action | undefined,
		task: () => Promise<boolean>,
		asked: EntryState,
	): Promise<boolean> {
		for (let merges = 0; ; merges++) {
			if (action && action !== "resolve" && this.#draft.pending.clashes.size > 0) break;
			this.isHalted ||= !this.#outlasts(action, asked);
			if (action && this.isHalted) break;
			try {
				return await task();
			} catch (error) {
				if (!(error instanceof Outdated) || merges === MOST_MERGES) throw error;
				if (this.#followSchedule(error.latest)) {
					if (this.wentLive && OVERTAKEN.has(action)) break;
				} else if (this.#draft.merge(error.latest)) this.merges++;
				// The form must show the merged text before the next key press builds on the old one.
				this.#parts.announce();
			}
		}
		if (this.#draft.hasUnsaved()) this.#parts.timer.afterEdit();
		return false;
	}

	async #attempt(
		action: Action | undefined,
		task: () => Promise<boolean>,
		asked: EntryState,
	): Promise<boolean> {
		// An autosave with nothing to do proves nothing, so it leaves a failed action's reason up.
		if (!action && !(this.#sender.autosaves() && this.#draft.hasUnsaved()))
			return !this.#draft.hasUnsaved();
		if (action) {
			this.#sender.issues = NO_ISSUES;
			this.wentLive = false;
			this.isHalted = false;
			this.owed = undefined;
			this.#draft.pending.forgive();
		}
		try {
			if (this.setback) await this.#parts.confirmUser?.();
			const isDone = await this.#merging(action, task, asked);
			this.setback = undefined;
			this.#parts.timer.afterSuccess();
			return isDone;
		} catch (error) {
			this.#fail(error, action);
			return false;
		}
	}

	#fail(error: unknown, action: Action | undefined): void {
		const issues = issuesOf(error);
		this.#sender.issues = new Map([...this.#sender.issues, ...issues]);
		// An autosave that gets here was refused for something other than what it sent.
		this.setback = action && issues.size > 0 ? undefined : setbackOf(error);
		// What is missing then is more likely the revision than the entry.
		if (action === "restore" && this.setback?.kind === "gone") {
			this.setback = { kind: "refused", message: describeFailure(error) };
		}
		if (error instanceof Outdated) this.setback = { kind: "transient", message: m.saving.busy };
		const isOwed =
			this.setback?.kind === "signedOut" && (action === "save" || action === "publish");
		if (isOwed) this.owed = action;
		const mayPass = this.setback?.kind === "transient" || this.setback?.kind === "signedOut";
		if (mayPass && !this.#sender.isClosed) this.#parts.timer.afterFailure();
	}
}
