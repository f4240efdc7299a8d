import {
	type PluginContext,
	type PluginDefinition,
	PluginRouteError,
	type QueryOptions,
	type StorageCollection,
} from "emdash";

import type { Field, Form, Mail, Submission } from "../form.js";

export interface StoredForm extends Form {
	/** A page that was opened before a field was removed still sends its answer. */
	removedFields: Field[];
}

interface Storage {
	forms: StorageCollection<StoredForm>;
	submissions: StorageCollection<Submission>;
	/** By the submission's id. Apart from it, so that sending never overwrites what an editor did. */
	mails: StorageCollection<Mail>;
	posts: StorageCollection<{ visitor: string; period: number; turn: number }>;
}

export const STORAGE: PluginDefinition["storage"] = {
	forms: { indexes: [] },
	submissions: { indexes: ["formId", "box", "read", "createdAt"] },
	mails: { indexes: ["formId", "status"] },
	posts: { indexes: ["period"], uniqueIndexes: [["visitor", "turn"]] },
};

export function storageOf({ storage }: PluginContext): Storage {
	return storage as unknown as Storage;
}

export const ID: RegExp = /^[\w-]{1,64}$/;

export async function findForm(ctx: PluginContext, id: string): Promise<StoredForm | null> {
	return ID.test(id) ? storageOf(ctx).forms.get(id) : null;
}

export function noSuchForm(): PluginRouteError {
	return PluginRouteError.notFound("There is no such form. It may have been deleted.");
}

export async function requireForm(ctx: PluginContext, id: string): Promise<StoredForm> {
	const form = await findForm(ctx, id);
	if (form) return form;
	throw noSuchForm();
}

/** All that a query finds, a page at a time. */
export async function* pagesOf<Data>(
	collection: StorageCollection<Data>,
	options: QueryOptions = {},
): AsyncGenerator<{ id: string; data: Data }[]> {
	let cursor: string | undefined;
	do {
		const page = await collection.query({ ...options, limit: 100, cursor });
		if (page.items.length > 0) yield page.items;
		cursor = page.cursor;
	} while (cursor);
}

export async function deleteWhere<Data>(
	collection: StorageCollection<Data>,
	where: QueryOptions["where"],
): Promise<void> {
	for await (const page of pagesOf(collection, { where })) {
		await collection.deleteMany(page.map(({ id }) => id));
	}
}
