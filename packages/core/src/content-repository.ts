import {
	type ContentItem,
	DEFAULT_LOCALE,
	ENTRY_STATUSES,
	creditsInput,
	entrySeoInput,
	entryTermsInput,
	instantInput,
	localeInput,
	textInput,
} from "@emdash-cms/contracts";
import type { Kysely } from "kysely";
import * as z from "zod";

import * as actions from "./content/actions.js";
import { createEntry } from "./content/create.js";
import { findEntry } from "./content/find.js";
import { columnOfItemKey, toItem, toItems } from "./content/item.js";
import { countEntries, listEntries, type Selection } from "./content/list.js";
import type { Presentation } from "./content/presenter.js";
import type { Target } from "./content/write.js";
import { Store } from "./database/store.js";
import type { Database } from "./database/types.js";
import { parseInput } from "./errors.js";
import { type Model, requireModel } from "./schema/model.js";
import { SiteUrls } from "./urls.js";

const updateInput = z.strictObject({
	data: z.record(z.string(), z.unknown()).optional(),
	slug: textInput.nullish(),
	/** Publishes or unpublishes in the same write. */
	status: z.enum(["draft", "published"]).optional(),
	publishedAt: instantInput.nullish(),
	authorId: textInput.nullish(),
	seo: entrySeoInput.optional(),
	bylines: creditsInput.optional(),
	taxonomies: entryTermsInput.optional(),
});

const createInput = updateInput.required({ data: true }).extend({
	type: z.string(),
	locale: localeInput.default(DEFAULT_LOCALE),
	translationOf: z.string().optional(),
	createdAt: instantInput.nullish(),
});

const whereInput = z.looseObject({ status: z.enum(ENTRY_STATUSES).optional() });

const findManyInput = z.strictObject({
	limit: z.int().min(1).default(50),
	cursor: z.string().optional(),
	/** By `status`, `locale`, `authorId` or a field's slug. */
	where: whereInput.default({}),
	orderBy: z
		.strictObject({ field: z.string(), direction: z.enum(["asc", "desc"]).default("desc") })
		.default({ field: "createdAt", direction: "desc" }),
});

export type CreateContentInput = z.input<typeof createInput>;
export type UpdateContentInput = z.input<typeof updateInput>;
export type FindManyOptions = z.input<typeof findManyInput>;

export interface FindManyResult {
	items: ContentItem[];
	nextCursor?: string;
}

function selectionOf(model: Model, { status, ...where }: z.output<typeof whereInput>): Selection {
	const filters = Object.entries(where)
		.filter(([, is]) => is !== undefined)
		.map(([key, is]) => ({ column: columnOfItemKey(model, key, true), is, path: ["where", key] }));
	return { status, filters };
}

/** Entries for scripts, with the same checks, history and drafts as the API, but no permissions. */
export class ContentRepository {
	readonly #store: Store;
	readonly #site: Presentation;

	constructor(db: Kysely<Database>) {
		this.#store = Store.of(db);
		this.#site = { store: this.#store, urls: new SiteUrls() };
	}

	async findMany(type: string, options: FindManyOptions = {}): Promise<FindManyResult> {
		const { where, orderBy, ...paging } = parseInput(findManyInput, options);
		const model = await requireModel(this.#store, type);
		const { entries, nextCursor } = await listEntries(
			this.#store,
			model,
			selectionOf(model, where),
			{
				...paging,
				orderBy: [[columnOfItemKey(model, orderBy.field, true), orderBy.direction]],
			},
		);
		return { items: await toItems(this.#site, model, entries), nextCursor };
	}

	async count(type: string, where: FindManyOptions["where"] = {}): Promise<number> {
		const model = await requireModel(this.#store, type);
		return countEntries(this.#store, model, selectionOf(model, parseInput(whereInput, where)));
	}

	async findById(type: string, id: string): Promise<ContentItem | null> {
		const item = await this.#find(type, id);
		return item?.id === id ? item : null;
	}

	async findBySlug(type: string, slug: string, locale?: string): Promise<ContentItem | null> {
		return this.#find(type, slug, locale);
	}

	async create(input: CreateContentInput): Promise<ContentItem> {
		const { type, ...entry } = parseInput(createInput, input);
		const actorId = entry.authorId ?? null;
		return toItem(
			this.#site,
			await createEntry(this.#store, { ...entry, collection: type, actorId }),
		);
	}

	/** With revisions, an edit of a live entry waits for `publish`, or for `status: "published"`. */
	async update(type: string, id: string, input: UpdateContentInput): Promise<ContentItem> {
		const edit = parseInput(updateInput, input);
		return toItem(this.#site, await actions.updateEntry(this.#store, targetOf(type, id), edit));
	}

	async publish(type: string, id: string): Promise<ContentItem> {
		return toItem(this.#site, await actions.publishEntry(this.#store, targetOf(type, id)));
	}

	async unpublish(type: string, id: string): Promise<ContentItem> {
		return toItem(this.#site, await actions.unpublishEntry(this.#store, targetOf(type, id)));
	}

	/** Moves the entry to the trash. Says whether there was one. */
	async delete(type: string, id: string): Promise<boolean> {
		return actions.trashEntryIfAny(this.#store, targetOf(type, id));
	}

	async #find(type: string, id: string, locale?: string): Promise<ContentItem | null> {
		const model = await requireModel(this.#store, type);
		const entry = await findEntry(this.#store, model, {
			id,
			locale,
			defaultLocale: DEFAULT_LOCALE,
		});
		return entry ? toItem(this.#site, { model, entry }) : null;
	}
}

function targetOf(collection: string, id: string): Target {
	return { collection, id, defaultLocale: DEFAULT_LOCALE, actorId: null };
}
