import {
	type CollectionWithFields,
	type ContentItem,
	ownValue,
	titleFieldOf,
	type Values,
	withDefaults,
} from "@emdash-cms/contracts";

import { isSameJson } from "../editor/same-json.js";
import {
	addAttachment,
	type Attachments,
	type AttachmentsBody,
	attachmentsOf,
	isAttachmentKey,
	isTermsKey,
	joinTermEdits,
} from "./attachments.js";
import { type Change, type ChangeKey, PendingChanges } from "./pending-changes.js";
import { randomKey } from "./random-key.js";
import { reconcile, type Unsaved } from "./reconcile.js";
import { DATA, hasAutomaticSlug, holds, reflects, valueAt } from "./stored-values.js";

export interface Stored {
	item: ContentItem;
	_rev: string;
}

export interface Body extends AttachmentsBody {
	data: Values;
	slug?: string;
	publishedAt?: string | null;
}

export type Side = "mine" | "theirs";

/** A field that the writer and someone else have both changed. */
export interface Clash extends Record<Side, unknown> {
	key: ChangeKey;
}

export function bodyOf(changes: readonly Change[]): Body {
	const body: Body = { data: {} };
	for (const { key, value } of changes) {
		if (key === "slug") body.slug = String(value);
		else if (key === "publishedAt") body.publishedAt = typeof value === "string" ? value : null;
		else if (isAttachmentKey(key)) addAttachment(body, key, value);
		else body.data[key.slice(DATA.length)] = value;
	}
	return body;
}

/** The writer's copy of an entry: what the server last said, with the writer's edits on top. */
export class EntryDraft {
	stored: Stored | undefined;
	values: Values = {};
	readonly pending = new PendingChanges();
	readonly collection: CollectionWithFields;
	/** By key, the values in saves that got no answer, and so may have gone through. */
	sent = new Map<ChangeKey, readonly unknown[]>();
	/** Lets the server tell a new entry's first save from a repeat of it. */
	creationKey = randomKey();
	/** Every edit since the entry was loaded, saved or not. */
	readonly #edits = new Map<ChangeKey, unknown>();
	#isSlugAutomatic = true;
	#hasBeenLive = false;

	constructor(collection: CollectionWithFields, stored: Stored | undefined) {
		this.collection = collection;
		this.reset(stored);
	}

	get slugFollowsTitle(): boolean {
		return this.#isSlugAutomatic && !this.#hasBeenLive;
	}

	hasUnsaved(): boolean {
		return this.pending.size > 0;
	}

	/** The writer's own value where there is one, since the server's may be a keystroke behind. */
	shown(key: ChangeKey): unknown {
		return this.#edits.has(key) ? this.#edits.get(key) : valueAt(this.stored?.item, key);
	}

	get clashes(): Clash[] {
		return Array.from(this.pending.clashes.keys(), (key) => ({
			key,
			mine: this.shown(key),
			theirs: valueAt(this.stored?.item, key),
		}));
	}

	get attachments(): Attachments {
		return attachmentsOf(this.stored?.item, this.#edits);
	}

	edit(key: ChangeKey, given: unknown): void {
		const value = isTermsKey(key) ? joinTermEdits(this.#edits.get(key), given) : given;
		this.#edits.set(key, value);
		this.pending.set(key, value);
		if (key === "slug") this.#isSlugAutomatic = value === "";
		if (!key.startsWith(DATA)) return;
		const slug = key.slice(DATA.length);
		this.values = { ...this.values, [slug]: value };
		if (this.slugFollowsTitle && slug === titleFieldOf(this.collection)?.slug) {
			this.pending.set("slug", "");
		}
	}

	/** Drops every edit, and shows the entry as it is stored. */
	reset(stored: Stored | undefined): void {
		this.#edits.clear();
		this.pending.clear();
		this.sent = new Map();
		if (!stored) {
			this.#isSlugAutomatic = true;
			this.creationKey = randomKey();
			this.values = withDefaults(this.collection.fields, {});
			return;
		}
		this.#isSlugAutomatic = hasAutomaticSlug(this.collection, stored.item);
		this.adopt(stored);
		this.values = stored.item.data;
	}

	/**
	 * Takes in a reply. A value that the writer typed stays as typed even where the server tidied it,
	 * or it would change under the caret. Others, like a slug that the server filled in, are shown.
	 */
	adopt(stored: Stored): void {
		const { item } = stored;
		this.stored = stored;
		this.#hasBeenLive ||= item.status === "published" || item.lastPublishedAt !== undefined;
		for (const key of this.#edits.keys()) {
			// Terms can change through a translation, which leaves this entry's version as it is.
			const followsServer = key === "publishedAt" || isTermsKey(key);
			if (followsServer && !this.pending.has(key)) this.#edits.delete(key);
		}
		const news = Object.entries(item.data).filter(([slug, value]) => {
			const key: ChangeKey = `data.${slug}`;
			const isOurs = this.pending.has(key) || (this.#edits.get(key) ?? null) !== null;
			return !isOurs && !isSameJson(value, ownValue(this.values, slug) ?? null);
		});
		if (news.length > 0) this.values = { ...this.values, ...Object.fromEntries(news) };
	}

	/** What is pending, with all that it takes to merge it later. */
	unsaved(): Unsaved[] {
		const { clashes } = this.pending;
		return this.pending
			.all()
			.filter(({ key }) => this.#edits.has(key))
			.map(({ key, value }) => ({
				key,
				value,
				base: clashes.has(key) ? clashes.get(key) : valueAt(this.stored?.item, key),
				sent: this.sent.get(key) ?? [],
			}));
	}

	/** Takes in what an earlier form left unsaved. One of its saves may even now be on its way. */
	restore(unsaved: readonly Unsaved[]): void {
		for (const { key, value, sent } of unsaved) {
			this.edit(key, value);
			this.sent.set(key, sent);
		}
		if (this.stored) this.#layOver(this.stored, unsaved);
	}

	/** Lays what is pending over a newer version. Says whether someone else had a hand in that. */
	merge(theirs: Stored): boolean {
		const before = this.stored?.item;
		const { item } = theirs;
		let unsaved = this.unsaved();
		if (!before && item.version === 1) {
			// It is the writer's own first save, whose reply was lost.
			for (const { key, sent } of unsaved) {
				if (sent.length === 1 && this.#wasSent(item, key) && sent[0] === this.shown(key)) {
					this.pending.delete(key);
				}
			}
			unsaved = this.unsaved().map((each) => ({ ...each, base: valueAt(item, each.key) }));
		}
		const hasNews = before ? this.#hasNews(before, item) : item.version > 1;
		this.#layOver(theirs, unsaved);
		this.sent = new Map();
		return hasNews;
	}

	/** Ends the clash at a key. Returns the version that lost. */
	choose({ key, mine, theirs }: Clash, side: Side): Change {
		this.pending.clashes.delete(key);
		if (side === "mine") return { key, value: theirs };
		this.#giveWay(key);
		if (this.stored) this.#layOver(this.stored, this.unsaved());
		return { key, value: mine };
	}

	#wasSent(item: ContentItem, key: ChangeKey): boolean {
		const sent = this.sent.get(key) ?? [];
		return sent.some((value) => reflects(this.collection, item, { key, value }));
	}

	#hasNews(before: ContentItem, after: ContentItem): boolean {
		const keys = this.collection.fields.map(({ slug }): ChangeKey => `data.${slug}`);
		if (!hasAutomaticSlug(this.collection, after)) keys.push("slug");
		const isNews = (key: ChangeKey): boolean =>
			!holds(after, { key, value: valueAt(before, key) }) && !this.#wasSent(after, key);
		return (
			before.status !== after.status ||
			before.scheduledAt !== after.scheduledAt ||
			keys.some(isNews)
		);
	}

	#giveWay(key: ChangeKey): void {
		this.pending.delete(key);
		this.#edits.delete(key);
	}

	#layOver(theirs: Stored, unsaved: readonly Unsaved[]): void {
		const { item } = theirs;
		const { pending, collection } = this;
		for (const change of unsaved) {
			const { key, value, base } = change;
			const outcome = reconcile(collection, item, change);
			pending.clashes.delete(key);
			if (outcome === "saved") pending.delete(key);
			else if (outcome === "theirs") this.#giveWay(key);
			else if (outcome === "clash") pending.clashes.set(key, base);
			else if (outcome.value !== value) this.edit(key, outcome.value);
		}
		// What the writer has saved already is part of the past that the newer version builds on.
		for (const [key, typed] of this.#edits) {
			const forms = [typed, valueAt(this.stored?.item, key)];
			const isKept = forms.some((value) => holds(item, { key, value }));
			if (!pending.has(key) && !isKept) this.#edits.delete(key);
		}
		if (!this.#edits.get("slug")) {
			this.#isSlugAutomatic = hasAutomaticSlug(collection, item);
			const isAsked = this.#edits.has("slug") && pending.has("slug");
			const isRetitled = pending.has(`data.${titleFieldOf(collection)?.slug}`);
			const follows = isRetitled && this.#isSlugAutomatic && item.status !== "published";
			if (isAsked) this.#isSlugAutomatic = true;
			else if (!follows) this.#giveWay("slug");
		}
		this.adopt(theirs);
	}
}
