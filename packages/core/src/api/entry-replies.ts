import { hasPermission } from "@emdash-cms/auth";
import type { ContentItem } from "@emdash-cms/contracts";
import type { ParsedInputOf } from "@emdash-cms/contracts/operations";

import type { Modelled } from "../content/entry.js";
import { entryNotFound, findEntry, findLiveEntry } from "../content/find.js";
import { toItem, withoutDraft } from "../content/item.js";
import type { Target } from "../content/write.js";
import { revOf } from "../database/rev.js";
import type { Store } from "../database/store.js";
import { spellLocale } from "../i18n/locales.js";
import { requireModel } from "../schema/model.js";
import type { Context } from "./handler.js";

type TargetInput = ParsedInputOf<"contentUnpublish">;

export function seesDrafts({ user }: Context): boolean {
	return hasPermission(user, "content:read_drafts");
}

export function targetOf(
	{ collection, id, locale, _rev }: TargetInput,
	{ runtime: { config, entryHooks }, user }: Context,
): Target {
	return {
		collection,
		id,
		locale: locale && spellLocale(config, locale),
		defaultLocale: config.defaultLocale,
		rev: _rev,
		actorId: user.id,
		hooks: entryHooks,
	};
}

/** The entry that the input names, as far as the caller may see it. */
export async function readEntry(input: TargetInput, context: Context): Promise<Modelled> {
	const { store } = context.runtime;
	const { collection, id, locale, defaultLocale } = targetOf(input, context);
	const model = await requireModel(store, collection);
	const lookup = { id, locale, defaultLocale };
	const entry = await (seesDrafts(context) ? findEntry : findLiveEntry)(store, model, lookup);
	if (!entry) throw entryNotFound(model, lookup);
	return { model, entry: seesDrafts(context) ? entry : withoutDraft(entry) };
}

export async function itemReply(
	result: Promise<Modelled>,
	{ runtime }: Context,
): Promise<{ item: ContentItem; _rev: string }> {
	const modelled = await result;
	return { item: await toItem(runtime, modelled), _rev: revOf(modelled.entry) };
}

/** The handler of an action that needs nothing but its entry. */
export function entryAction(
	act: (store: Store, target: Target) => Promise<Modelled>,
): (input: TargetInput, context: Context) => ReturnType<typeof itemReply> {
	return (input, context) =>
		itemReply(act(context.runtime.store, targetOf(input, context)), context);
}
