import type { Values } from "@emdash-cms/contracts";

import { actedBy } from "../hooks/acted-by.js";
import type { Acted, ContentEvent } from "../hooks/events.js";
import type { Hooks } from "../hooks/hooks.js";
import { logWarning } from "../log.js";
import { requireModel } from "../schema/model.js";
import { type Entry, isLive, type Modelled } from "./entry.js";
import { type Lookup, requireEntry } from "./find.js";
import { toItem } from "./item.js";
import type { Presentation } from "./presenter.js";

interface Acting {
	actorId: string | null;
}

export interface Save extends Acting {
	collection: string;
	isAutosave?: boolean;
}

/** A new entry has no `before`. */
export interface Change {
	before?: Entry;
	after: Modelled;
	/** When it was made. */
	now: string;
}

/** Whether values reach visitors by this change. An edit of a live entry without revisions counts. */
function goesLive({ after: { entry }, now }: Change): boolean {
	return isLive(entry) && entry.releasedAt === now;
}

/** Turns the changes of entries into the events of the content hooks. */
export class EntryHooks {
	readonly #site: Presentation;
	readonly #hooks: Hooks;
	readonly #warnedOf = new Set<string>();

	constructor(site: Presentation, hooks: Hooks) {
		this.#site = site;
		this.#hooks = hooks;
	}

	/** The values to save in place of the submitted ones. `existing` names the entry, unless it is new. */
	async beforeSave(save: Save, data: Values, existing?: Lookup): Promise<Values> {
		if (!(await this.#hooks.has("content:beforeSave"))) return data;
		const { collection, isAutosave = false } = save;
		const { store } = this.#site;
		const model = await requireModel(store, collection);
		const id = existing && (await requireEntry(store, model, existing)).id;
		const event = { content: data, collection, id, isNew: !existing, isAutosave };
		const { content } = await this.#hooks.filter("content:beforeSave", event);
		// A hook may have added a field.
		const { fields } = await requireModel(store, collection);
		const isKept = (key: string): boolean =>
			Object.hasOwn(data, key) || key.startsWith("_") || fields.some(({ slug }) => slug === key);
		for (const key of Object.keys(content)) if (!isKept(key)) this.#warnOfKey(collection, key);
		return Object.fromEntries(Object.entries(content).filter(([key]) => isKept(key)));
	}

	/** May refuse. It runs again if the write is planned again, so it judges what is really stored. */
	async beforeChange(change: Change): Promise<void> {
		const { before, after } = change;
		if (after.entry.deletedAt !== null && before?.deletedAt === null) {
			const event = { id: before.id, collection: after.model.slug, permanent: false };
			await this.#hooks.filter("content:beforeDelete", event);
		} else if (goesLive(change) && (await this.#hooks.has("content:beforePublish"))) {
			await this.#hooks.filter("content:beforePublish", await this.#eventOf(after));
		}
	}

	async afterSave(saved: Modelled, save: Save, isNew: boolean): Promise<void> {
		await this.#hooks.notify("content:afterSave", async () => ({
			...(await this.#afterEventOf(saved, save)),
			isNew,
			isAutosave: save.isAutosave ?? false,
		}));
	}

	async afterChange(change: Change, by: Acting): Promise<void> {
		const { before, after } = change;
		const { entry } = after;
		const event = (): Promise<ContentEvent & Acted> => this.#afterEventOf(after, by);
		if (entry.deletedAt !== null) return this.afterDelete(after, by, false);
		if (before?.deletedAt) return this.#hooks.notify("content:afterRestore", event);
		if (goesLive(change)) return this.#hooks.notify("content:afterPublish", event);
		if (before && isLive(before) && !isLive(entry)) {
			return this.#hooks.notify("content:afterUnpublish", event);
		}
		if (entry.scheduledAt === (before?.scheduledAt ?? null)) return;
		const name = entry.scheduledAt ? "content:afterSchedule" : "content:afterUnschedule";
		await this.#hooks.notify(name, event);
	}

	afterDelete(deleted: Modelled, by: Acting, permanent: boolean): Promise<void> {
		return this.#hooks.notify("content:afterDelete", async () => ({
			...(await this.#afterEventOf(deleted, by)),
			id: deleted.entry.id,
			permanent,
		}));
	}

	async #afterEventOf(modelled: Modelled, { actorId }: Acting): Promise<ContentEvent & Acted> {
		return { ...(await this.#eventOf(modelled)), ...(await actedBy(this.#site.store, actorId)) };
	}

	async #eventOf(modelled: Modelled): Promise<ContentEvent> {
		const item = await toItem(this.#site, modelled);
		return { content: { ...item.data, ...item }, collection: item.type };
	}

	#warnOfKey(collection: string, key: string): void {
		const message = `A content:beforeSave hook added "${key}", which is no field of "${collection}". It was left out.`;
		if (!this.#warnedOf.has(message)) logWarning(message);
		this.#warnedOf.add(message);
	}
}
