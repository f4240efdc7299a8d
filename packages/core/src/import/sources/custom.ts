import { formatIssue, instantInput, isRecord, readInput, slugify } from "@emdash-cms/contracts";
import * as z from "zod";

import type { Store } from "../../database/store.js";
import { escapeHtml } from "../../escape-html.js";
import { loadModels } from "../../schema/model.js";
import type { SourceItem, SourceRecord, TermName } from "../records.js";
import { blankItem } from "./blank-item.js";
import {
	type ImportContext,
	type ImportSource,
	sourceFailure,
	type SourceInput,
} from "./import-source.js";

const id = z.union([z.string(), z.number()]).transform(String);
const instant = z.union([z.date().transform((date) => date.toISOString()), instantInput]);
const names = z.array(z.string());

const normalizedItem = z.looseObject({
	sourceId: id,
	postType: z.string().min(1),
	status: z.string(),
	slug: z.string(),
	title: z.string(),
	content: z.array(z.looseObject({ _type: z.string() })),
	date: instant,
	link: z.string().nullish(),
	excerpt: z.string().nullish(),
	modified: instant.nullish(),
	author: z.string().nullish(),
	categories: names.nullish(),
	tags: names.nullish(),
	meta: z.record(z.string(), z.unknown()).nullish(),
	featuredImage: z.string().nullish(),
	parentId: id.nullish(),
	menuOrder: z.int().nullish(),
	customTaxonomies: z.record(z.string(), names).nullish(),
	locale: z.string().nullish(),
	translationGroup: z.string().nullish(),
});

function termsOf({
	categories,
	tags,
	customTaxonomies,
}: z.output<typeof normalizedItem>): TermName[] {
	const all = [
		["category", categories ?? []] as const,
		["post_tag", tags ?? []] as const,
		...Object.entries(customTaxonomies ?? {}),
	];
	return all.flatMap(([taxonomy, terms]) =>
		terms.map((name) => ({ taxonomy, slug: slugify(name) || name, name: escapeHtml(name) })),
	);
}

/** A source's texts are plain, where records hold them as WordPress does. */
function itemOf(sourceId: string, given: unknown): SourceItem {
	const { value: item, issues } = readInput(normalizedItem, given);
	if (issues) {
		const { sourceId: own = "", title = "" } = isRecord(given) ? given : {};
		const skippedFor = `The source gave it in the wrong shape. ${issues.map(formatIssue).join(" ")}`;
		return {
			...blankItem("unknown", id.safeParse(own).data ?? ""),
			title: id.safeParse(title).data ?? "",
			skippedFor,
		};
	}
	return {
		...blankItem(item.postType, item.sourceId),
		guid: `${sourceId}:${item.sourceId}`,
		status: item.status,
		slug: item.slug,
		title: escapeHtml(item.title),
		link: item.link ?? "",
		body: item.content,
		excerpt: escapeHtml(item.excerpt ?? ""),
		date: item.date,
		modified: item.modified ?? null,
		author: item.author ?? "",
		parentId: item.parentId ?? "",
		menuOrder: item.menuOrder ?? 0,
		terms: termsOf(item),
		meta: Object.entries(item.meta ?? {}),
		featuredImageUrl: item.featuredImage ?? undefined,
		locale: item.locale ?? undefined,
		translationGroup: item.translationGroup ?? undefined,
	};
}

function contextOf(store: Store): ImportContext {
	return {
		db: store.db,
		async getExistingCollections() {
			const models = await loadModels(store);
			return new Map(
				models.map(({ slug, fields }) => [
					slug,
					{ slug, fields: new Map(fields.map((field) => [field.slug, { type: field.type }])) },
				]),
			);
		},
	};
}

export async function* readCustomSource(
	store: Store,
	source: ImportSource,
	input: SourceInput,
): AsyncGenerator<SourceRecord> {
	try {
		const {
			site,
			postTypes,
			authors = [],
			attachments,
		} = await source.analyze(input, contextOf(store));
		yield { site: { title: escapeHtml(site.title), tagline: "", url: site.url, language: "" } };
		for (const { id: own, login, email = "", displayName = "" } of authors) {
			yield {
				author: { id: String(own ?? ""), login, email, displayName: escapeHtml(displayName) },
			};
		}
		for (const { id: own, title = "", url } of attachments?.items ?? []) {
			const item = {
				...blankItem("attachment", String(own ?? "")),
				guid: url,
				title: escapeHtml(title),
				attachmentUrl: url,
			};
			yield { item, comments: [] };
		}
		const options = { postTypes: postTypes.map(({ name }) => name), includeDrafts: true };
		const hidden = new Set(
			postTypes.flatMap(({ name, isPublic }) => (isPublic === false ? name : [])),
		);
		for await (const given of source.fetchContent(input, options)) {
			const item = itemOf(source.id, given);
			yield { item: { ...item, isOfPublicType: !hidden.has(item.type) }, comments: [] };
		}
		if (source.fetchMedia) yield { input };
	} catch (error) {
		throw sourceFailure(source, error);
	}
}
