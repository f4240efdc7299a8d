import {
	type ContentItem,
	ENTRY_STATUSES,
	entrySeoInput,
	localeInput,
	textInput,
} from "@emdash-cms/contracts";
import * as z from "zod";

import { Topic } from "../../cache/topics.js";
import { trashEntryIfAny, updateEntry } from "../../content/actions.js";
import { createEntry } from "../../content/create.js";
import { findEntry } from "../../content/find.js";
import { columnOfItemKey, toItem, toItems } from "../../content/item.js";
import { countEntries, listEntries, type Selection } from "../../content/list.js";
import { otherTranslations } from "../../content/translations.js";
import type { Target } from "../../content/write.js";
import { localeFor, spellLocale } from "../../i18n/locales.js";
import { requireModel } from "../../schema/model.js";
import type { PluginContentItem } from "../api/site.js";
import type { PluginSite } from "../plugin.js";
import { type HostMethods, method } from "./method.js";
import { paged, paging } from "./paging.js";

const reading = { needs: "content:read", isCacheable: true } as const;
const writing = { needs: "content:write" } as const;

const collection = textInput;
const id = textInput;

const fields = z
	.looseObject({ seo: entrySeoInput.optional() })
	.transform(({ seo, ...data }) => ({ data, seo }));

const where = z
	.strictObject({
		status: z.enum(ENTRY_STATUSES).optional(),
		locale: localeInput.optional(),
		fieldFilters: z.record(z.string(), z.unknown()).default({}),
	})
	.prefault({});

const orderBy = z.record(z.string(), z.enum(["asc", "desc"])).default({ createdAt: "desc" });

function selectionOf({ config }: PluginSite, given: z.output<typeof where>): Selection {
	const filters = Object.entries(given.fieldFilters).map(([column, is]) => ({
		column,
		is,
		path: ["where", "fieldFilters", column],
	}));
	if (given.locale) {
		const is = spellLocale(config, given.locale);
		filters.push({ column: "locale", is, path: ["where", "locale"] });
	}
	return { status: given.status, filters };
}

/** It has no `hooks`, so a plugin that writes from a content hook cannot set itself off. */
function targetOf({ config }: PluginSite, entry: { collection: string; id: string }): Target {
	return {
		collection: entry.collection,
		id: entry.id,
		defaultLocale: config.defaultLocale,
		actorId: null,
	};
}

function forPlugin(item: ContentItem): PluginContentItem {
	const { type, slug, status, locale, data, liveData, seo } = item;
	const { createdAt, updatedAt, publishedAt, scheduledAt } = item;
	const dates = { createdAt, updatedAt, publishedAt, scheduledAt };
	return { id: item.id, type, slug, status, locale, data, liveData, seo, ...dates };
}

export const contentMethods: HostMethods = {
	"content.get": method({ ...reading, takes: { collection, id } }, async (args, { site }) => {
		const model = await requireModel(site.store, args.collection);
		await site.store.dependOn([Topic.drafts(model.id)]);
		const entry = await findEntry(site.store, model, targetOf(site, args));
		return entry ? forPlugin(await toItem(site, { model, entry })) : null;
	}),

	"content.list": method(
		{
			...reading,
			takes: { collection, options: z.object({ ...paging, where, orderBy }).prefault({}) },
		},
		async ({ options, ...args }, { site }) => {
			const model = await requireModel(site.store, args.collection);
			const selection = selectionOf(site, options.where);
			const { entries, nextCursor } = await listEntries(site.store, model, selection, {
				limit: options.limit,
				cursor: options.cursor,
				orderBy: Object.entries(options.orderBy).map(([key, direction]) => [
					columnOfItemKey(model, key, true),
					direction,
				]),
			});
			return paged((await toItems(site, model, entries)).map(forPlugin), nextCursor);
		},
	),

	"content.count": method({ ...reading, takes: { collection, where } }, async (args, { site }) => {
		const model = await requireModel(site.store, args.collection);
		return countEntries(site.store, model, selectionOf(site, args.where));
	}),

	"content.getTranslations": method(
		{
			...reading,
			takes: {
				collection,
				id,
				options: z.object({ publishedOnly: z.boolean().optional() }).optional(),
			},
		},
		(args, { site }) => otherTranslations(site, args.collection, args.id, args.options),
	),

	"content.create": method(
		{
			...writing,
			takes: {
				collection,
				fields,
				options: z.object({ locale: localeInput.optional() }).optional(),
			},
		},
		async (args, { site }) => {
			const created = await createEntry(site.store, {
				...args.fields,
				collection: args.collection,
				locale: localeFor(site.config, args.options?.locale),
				actorId: null,
			});
			return forPlugin(await toItem(site, created));
		},
	),

	"content.update": method(
		{ ...writing, takes: { collection, id, fields } },
		async (args, { site }) =>
			forPlugin(
				await toItem(site, await updateEntry(site.store, targetOf(site, args), args.fields)),
			),
	),

	"content.delete": method({ ...writing, takes: { collection, id } }, (args, { site }) =>
		trashEntryIfAny(site.store, targetOf(site, args)),
	),
};
