import { hasPermission } from "@emdash-cms/auth";
import type { ContentItem } from "@emdash-cms/contracts";
import type { OutputOf, ParsedInputOf } from "@emdash-cms/contracts/operations";

import * as actions from "../../content/actions.js";
import { entryNotFound, findEntry, findLiveEntry } from "../../content/find.js";
import { columnOfItemKey, toItem, withoutDraft } from "../../content/item.js";
import {
	countEntries,
	type Filter,
	listEntries,
	type Paging,
	type Selection,
} from "../../content/list.js";
import { findUser } from "../../auth/users.js";
import { EmDashValidationError } from "../../errors.js";
import { requireModel } from "../../schema/model.js";
import { requirePerm } from "../authorize.js";
import type { Context, Handlers } from "../handler.js";

const DAY = /^\d{4}-\d{2}-\d{2}$/;

function seesDrafts({ user }: Context): boolean {
	return hasPermission(user, "content:read_drafts");
}

function targetOf(
	{ collection, id, locale, _rev }: ParsedInputOf<"contentUnpublish">,
	{ runtime, user }: Context,
): actions.Target {
	const { defaultLocale } = runtime.config;
	return { collection, id, locale, defaultLocale, rev: _rev, actorId: user.id };
}

function reply(
	{ model, entry }: actions.Modelled,
	{ runtime }: Context,
): { item: ContentItem; _rev: string } {
	return { item: toItem(model, entry, runtime.urls), _rev: actions.revOf(entry) };
}

function checkDateOverrides({ user }: Context, ...dates: unknown[]): void {
	if (dates.some((date) => date !== undefined)) requirePerm(user, "content:publish_any");
}

async function checkAuthor(
	{ runtime }: Context,
	authorId: string | null | undefined,
): Promise<void> {
	if (!authorId || (await findUser(runtime.store, "id", authorId))) return;
	throw new EmDashValidationError([{ path: ["authorId"], message: "Must be the id of a user." }]);
}

function filtersOf(input: ParsedInputOf<"contentList">, dateColumn: string): Filter[] {
	const { locale, authorId, dateFrom, dateTo, fieldFilters = {} } = input;
	const until = dateTo && DAY.test(dateTo) ? `${dateTo}T23:59:59.999Z` : dateTo;
	const filters: Filter[] = [
		{ column: "locale", is: locale, path: ["locale"] },
		{ column: "author_id", is: authorId, path: ["authorId"] },
		{ column: dateColumn, is: dateFrom && { gte: dateFrom }, path: ["dateFrom"] },
		{ column: dateColumn, is: until && { lte: until }, path: ["dateTo"] },
		...Object.entries(fieldFilters).map(([column, is]) => ({
			column,
			is,
			path: ["fieldFilters", column],
		})),
	];
	return filters.filter(({ is }) => is !== undefined);
}

async function listItems(
	context: Context,
	collection: string,
	selection: Selection,
	paging: Paging,
): Promise<OutputOf<"contentList">> {
	const { store, urls } = context.runtime;
	const model = await requireModel(store, collection);
	const isPublic = !seesDrafts(context);
	const selected: Selection = isPublic ? { ...selection, status: "published" } : selection;
	const { entries, nextCursor } = await listEntries(store, model, selected, paging, { isPublic });
	return {
		items: entries.map((entry) => toItem(model, isPublic ? withoutDraft(entry) : entry, urls)),
		nextCursor,
		total: await countEntries(store, model, selected),
	};
}

export const contentHandlers: Handlers<"content"> = {
	async contentList(input, context) {
		const { collection, status, q, orderBy, order, dateField, limit, cursor } = input;
		const model = await requireModel(context.runtime.store, collection);
		const columnOf = (key: string): string => columnOfItemKey(model, key, seesDrafts(context));
		return listItems(
			context,
			collection,
			{ status, text: q?.trim(), filters: filtersOf(input, columnOf(dateField)) },
			{ orderBy: [[columnOf(orderBy), order]], limit, cursor },
		);
	},

	contentListTrashed: ({ collection, ...paging }, context) =>
		listItems(
			context,
			collection,
			{ inTrash: true },
			{ ...paging, orderBy: [["deleted_at", "desc"]] },
		),

	async contentGet({ collection, id, locale }, context) {
		const { store, config } = context.runtime;
		const model = await requireModel(store, collection);
		const lookup = { id, locale, defaultLocale: config.defaultLocale };
		const entry = await (seesDrafts(context) ? findEntry : findLiveEntry)(store, model, lookup);
		if (!entry) throw entryNotFound(model, lookup);
		return reply({ model, entry: seesDrafts(context) ? entry : withoutDraft(entry) }, context);
	},

	async contentCreate({ skipRevision, locale, ...input }, context) {
		const { runtime, user } = context;
		checkDateOverrides(context, input.createdAt ?? undefined, input.publishedAt ?? undefined);
		const created = await actions.createEntry(runtime.store, {
			...input,
			locale: locale ?? runtime.config.defaultLocale,
			isAutosave: skipRevision,
			authorId: user.id,
			actorId: user.id,
		});
		return reply(created, context);
	},

	async contentUpdate(input, context) {
		const { data, slug, status, publishedAt, skipRevision } = input;
		checkDateOverrides(context, publishedAt);
		const authorId = hasPermission(context.user, "content:edit_any") ? input.authorId : undefined;
		await checkAuthor(context, authorId);
		const edit = { data, slug, status, publishedAt, authorId, isAutosave: skipRevision };
		return reply(
			await actions.updateEntry(context.runtime.store, targetOf(input, context), edit),
			context,
		);
	},

	async contentPublish(input, context) {
		checkDateOverrides(context, input.publishedAt);
		const target = targetOf(input, context);
		return reply(
			await actions.publishEntry(context.runtime.store, target, input.publishedAt),
			context,
		);
	},

	contentUnpublish: async (input, context) =>
		reply(await actions.unpublishEntry(context.runtime.store, targetOf(input, context)), context),

	contentDiscardDraft: async (input, context) =>
		reply(await actions.discardDraft(context.runtime.store, targetOf(input, context)), context),

	async contentDelete(input, context) {
		const { entry } = await actions.trashEntry(context.runtime.store, targetOf(input, context));
		return { deleted: true, id: entry.id };
	},

	async contentRestore(input, context) {
		const restored = await actions.restoreEntry(context.runtime.store, targetOf(input, context));
		return { restored: true, ...reply(restored, context) };
	},

	async contentPermanentDelete(input, context) {
		const { entry } = await actions.deleteEntryForGood(
			context.runtime.store,
			targetOf(input, context),
		);
		return { deleted: true, id: entry.id };
	},
};
