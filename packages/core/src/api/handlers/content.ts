import { hasPermission } from "@emdash-cms/auth";
import {
	type Operation,
	type OperationName,
	operations,
	type OutputOf,
	type ParsedInputOf,
} from "@emdash-cms/contracts/operations";

import { findUser } from "../../auth/users.js";
import * as actions from "../../content/actions.js";
import { createEntry, duplicateEntry } from "../../content/create.js";
import type { Modelled } from "../../content/entry.js";
import type { Target } from "../../content/write.js";
import type { Store } from "../../database/store.js";
import { isCallersMistake, refuse } from "../../errors.js";
import { localeFor } from "../../i18n/locales.js";
import { requireModel } from "../../schema/model.js";
import { authorizeCaller, authorizeOwner, requirePerm } from "../authorize.js";
import { entryAction, itemReply, readEntry, targetOf } from "../entry-replies.js";
import type { Context, HandlersOf } from "../handler.js";

type BulkAction = ParsedInputOf<"contentBulk">["action"];

/** Each is allowed exactly as its own route is. */
const BULK_ACTIONS: Readonly<
	Record<BulkAction, [OperationName, (store: Store, target: Target) => Promise<Modelled>]>
> = {
	publish: ["contentPublish", actions.publishEntry],
	unpublish: ["contentUnpublish", actions.unpublishEntry],
	archive: ["contentArchive", actions.archiveEntry],
	trash: ["contentDelete", actions.trashEntry],
	restore: ["contentRestore", actions.restoreEntry],
	delete: ["contentPermanentDelete", actions.deleteEntryForGood],
};

function checkDateOverrides({ user }: Context, ...dates: unknown[]): void {
	if (dates.some((date) => date !== undefined)) requirePerm(user, "content:publish_any");
}

async function checkAuthor(
	{ runtime }: Context,
	authorId: string | null | undefined,
): Promise<void> {
	if (!authorId || (await findUser(runtime.store, "id", authorId))) return;
	refuse("authorId", "Must be the id of a user.");
}

/** Checks the caller against another operation's access rule. Returns the id of the entry checked. */
async function authorizeAs(
	name: OperationName,
	{ runtime, user }: Context,
	collection: string,
	id: string,
): Promise<string> {
	const operation: Operation = operations[name];
	authorizeCaller(operation, { user });
	if (typeof operation.access === "string") return id;
	return String((await authorizeOwner(runtime, operation.access, user, { collection, id })).id);
}

export const contentHandlers: HandlersOf<
	| "contentGet"
	| "contentCreate"
	| "contentUpdate"
	| "contentPublish"
	| "contentUnpublish"
	| "contentArchive"
	| "contentDiscardDraft"
	| "contentDuplicate"
	| "contentDelete"
	| "contentRestore"
	| "contentPermanentDelete"
	| "contentBulk"
> = {
	contentGet: (input, context) => itemReply(readEntry(input, context), context),

	async contentCreate({ skipRevision, locale, translationOf, ...input }, context) {
		const { runtime, user } = context;
		checkDateOverrides(context, input.createdAt ?? undefined, input.publishedAt ?? undefined);
		const created = createEntry(runtime.store, {
			...input,
			locale: localeFor(runtime.config, locale),
			translationOf:
				translationOf &&
				(await authorizeAs("contentUpdate", context, input.collection, translationOf)),
			isAutosave: skipRevision,
			authorId: user.id,
			actorId: user.id,
			hooks: runtime.entryHooks,
		});
		return { ...(await itemReply(created, context)), replayed: (await created).replayed };
	},

	async contentUpdate(input, context) {
		const { data, slug, status, publishedAt, seo, bylines, taxonomies, skipRevision } = input;
		checkDateOverrides(context, publishedAt);
		const authorId = hasPermission(context.user, "content:edit_any") ? input.authorId : undefined;
		await checkAuthor(context, authorId);
		const target = { ...targetOf(input, context), isAutosave: skipRevision };
		const edit = { data, slug, status, publishedAt, authorId, seo, bylines, taxonomies };
		return itemReply(actions.updateEntry(context.runtime.store, target, edit), context);
	},

	async contentPublish(input, context) {
		checkDateOverrides(context, input.publishedAt);
		const target = targetOf(input, context);
		return itemReply(
			actions.publishEntry(context.runtime.store, target, input.publishedAt),
			context,
		);
	},

	contentUnpublish: entryAction(actions.unpublishEntry),
	contentArchive: entryAction(actions.archiveEntry),
	contentDiscardDraft: entryAction(actions.discardDraft),
	contentDuplicate: entryAction(duplicateEntry),

	async contentDelete(input, context) {
		const { entry } = await actions.trashEntry(context.runtime.store, targetOf(input, context));
		return { deleted: true, id: entry.id };
	},

	contentRestore: async (input, context) => ({
		restored: true,
		...(await entryAction(actions.restoreEntry)(input, context)),
	}),

	async contentPermanentDelete(input, context) {
		const { entry } = await actions.deleteEntryForGood(
			context.runtime.store,
			targetOf(input, context),
		);
		return { deleted: true, id: entry.id };
	},

	async contentBulk({ collection, action, ids }, context) {
		const { store } = context.runtime;
		const [name, act] = BULK_ACTIONS[action];
		await requireModel(store, collection);
		const result: OutputOf<"contentBulk"> = { done: [], failed: [] };
		for (const id of new Set(ids)) {
			try {
				const checked = await authorizeAs(name, context, collection, id);
				await act(store, targetOf({ collection, id: checked }, context));
				result.done.push(id);
			} catch (error) {
				if (!isCallersMistake(error)) throw error;
				result.failed.push({ id, code: error.code, message: error.message });
			}
		}
		return result;
	},
};
