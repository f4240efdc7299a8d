import { type ImportAnalysis, isRecord, labelInput, schemaStatusOf } from "@emdash-cms/contracts";
import { htmlToText } from "@emdash-cms/gutenberg-to-portable-text";

import { Batch } from "../../database/batch.js";
import { claimedType } from "../../media/file-types.js";
import { loadModels } from "../../schema/model.js";
import { decodePath } from "../../urls.js";
import { type KnownType, POST_TYPES } from "../books.js";
import { hashOf } from "../hash.js";
import { Ledger } from "../ledger.js";
import { recordsLanguages } from "../multilingual.js";
import { unserialise } from "../php.js";
import {
	kindOfType,
	type SourceAuthor,
	type SourceItem,
	type SourceRecord,
	type SourceSite,
	type TermName,
} from "../records.js";
import type { Analyser } from "../stage.js";
import type { Destination } from "../step.js";
import { LanguageSurvey } from "./language-survey.js";
import { MetaSurvey } from "./meta-survey.js";
import { collectionNameOf, distinctNames } from "./names.js";
import { PageSurvey } from "./page-survey.js";
import { TypeSurvey } from "./type-survey.js";
import { IMAGE, type Surroundings } from "./value-survey.js";

type Site = Pick<Destination, "store" | "config">;

/** Taxonomies that are counted apart, or that are WordPress's own. */
const UNLISTED = /^(?:category|post_tag|nav_menu|link_category|wp_.*)$/;

function numberOf(id: string): number {
	return /^\d{1,15}$/.test(id) ? Number(id) : 0;
}

/** Keeps a few bytes for each item and each term, and no body or meta value. */
class SiteAnalyser implements Analyser, Surroundings {
	readonly #destination: Site;
	#site: SourceSite | undefined;
	readonly #seen = new Set<string>();
	readonly #kinds = new Map<string, string>();
	readonly #acfFields = new Map<string, { label: string; type: string }>();
	readonly #types = new Map<string, TypeSurvey>();
	readonly #meta = new MetaSurvey();
	readonly #pages = new PageSurvey();
	readonly #languages = new LanguageSurvey();
	readonly #attachments: ImportAnalysis["attachments"]["items"] = [];
	readonly #authors = new Map<string, ImportAnalysis["authors"][number]>();
	readonly #terms = new Map<string, Set<string>>();
	readonly #counts = { comments: 0, menus: 0, reusableBlocks: 0 };

	constructor(destination: Site) {
		this.#destination = destination;
	}

	kindOf(id: string): string | undefined {
		return this.#kinds.get(id);
	}

	acfField(key: string): { label: string; type: string } | undefined {
		return this.#acfFields.get(key);
	}

	add(record: SourceRecord): void {
		if ("site" in record) this.#site ??= record.site;
		if ("author" in record) this.#addAuthor(record.author);
		if ("term" in record) this.#addTerm(record.term);
		if ("term" in record) this.#languages.addTerm(record.term);
		if ("item" in record) this.#addItem(record.item, record.comments.length);
	}

	#addAuthor({ id, login, email, displayName }: SourceAuthor): void {
		const postCount = this.#authors.get(login)?.postCount ?? 0;
		const name = htmlToText(displayName) || login;
		this.#authors.set(login, { id: numberOf(id), login, email, displayName: name, postCount });
	}

	#addTerm({ taxonomy, slug }: TermName): void {
		this.#terms.set(taxonomy, (this.#terms.get(taxonomy) ?? new Set<string>()).add(slug));
	}

	#addItem(item: SourceItem, comments: number): void {
		const { id, type, guid, slug, title, date } = item;
		const identity = `${numberOf(id)} ${hashOf(JSON.stringify([type, id, guid, slug, title, date]))}`;
		if (this.#seen.has(identity)) return;
		this.#seen.add(identity);
		this.#counts.comments += comments;
		for (const term of item.terms) this.#addTerm(term);
		const kind = kindOfType(type);
		if (kind === "attachment") this.#addAttachment(item);
		if (kind === "entry") this.#addEntry(item, comments);
		if (kind === "section") this.#counts.reusableBlocks++;
		if (type === "wp_navigation") this.#counts.menus++;
		if (type === "nav_menu_item") this.#pages.addMenuItem(item);
		if (type === "acf-field") this.#addAcfField(item);
	}

	#addAttachment({ id, title, attachmentUrl: url }: SourceItem): void {
		const filename = decodePath(
			url
				.replace(/[?#].*/s, "")
				.split("/")
				.at(-1) ?? "",
		);
		const mimeType = claimedType("", filename);
		this.#attachments.push({ id: numberOf(id), title: htmlToText(title), url, filename, mimeType });
		this.#kinds.set(id, mimeType.startsWith("image/") ? IMAGE : "attachment");
	}

	#addAcfField({ slug, title, body }: SourceItem): void {
		const settings = unserialise(body);
		if (!isRecord(settings) || typeof settings.type !== "string") return;
		const label = labelInput.safeParse(htmlToText(title)).data ?? "";
		this.#acfFields.set(slug, { label, type: settings.type });
	}

	#addEntry(item: SourceItem, comments: number): void {
		const { id, type, status, author: login } = item;
		const survey = this.#types.get(type) ?? new TypeSurvey();
		this.#types.set(type, survey);
		survey.add(item, comments);
		this.#pages.add(item);
		if (!this.#kinds.has(id)) this.#kinds.set(id, type);
		if (status !== "trash" && status !== "auto-draft") this.#meta.add(item);
		this.#languages.addItem(item);
		if (login && !this.#authors.has(login))
			this.#addAuthor({ id: "", login, email: "", displayName: "" });
		const author = this.#authors.get(login);
		if (author) author.postCount++;
	}

	async #importedTypes(): Promise<Map<string, KnownType>> {
		if (!this.#site) return new Map();
		const { db, dialect } = this.#destination.store;
		return new Ledger(new Batch(db, dialect), this.#site).read(POST_TYPES, [...this.#types.keys()]);
	}

	/** One file of a split export may lack the sign that another had. */
	#standingOf(name: string, earlier?: KnownType): Pick<KnownType, "visibility" | "isPublic"> {
		const found = this.#pages.visibilityOf(name);
		const visibility = found === "unknown" ? (earlier?.visibility ?? found) : found;
		return { visibility, isPublic: earlier?.isChosen ? earlier.isPublic : visibility === "public" };
	}

	async #postTypes(): Promise<ImportAnalysis["postTypes"]> {
		const imported = await this.#importedTypes();
		const models = new Map(
			(await loadModels(this.#destination.store)).map((each) => [each.slug, each]),
		);
		const slugs = distinctNames(this.#types.keys(), (name) => {
			const plural = collectionNameOf(name);
			return models.has(name) && !models.has(plural) ? name : plural;
		});
		return [...this.#types]
			.toSorted(([, a], [, b]) => b.count - a.count)
			.map(([name, survey]) => {
				const found = survey.describe(name, this);
				const slug = slugs.get(name) ?? name;
				return Object.assign(found, {
					...this.#standingOf(name, imported.get(name)),
					suggestedCollection: slug,
					schemaStatus: schemaStatusOf(slug, models.get(slug), found.requiredFields),
					metaKeys: this.#meta.keysOf(name, survey.count, this),
				});
			});
	}

	async finish(): Promise<ImportAnalysis> {
		const postTypes = await this.#postTypes();
		const termsIn = (taxonomy: string): number => this.#terms.get(taxonomy)?.size ?? 0;
		const { isPolylang } = this.#languages;
		return {
			site: { title: htmlToText(this.#site?.title ?? ""), url: this.#site?.url ?? "" },
			postTypes,
			attachments: { count: this.#attachments.length, items: this.#attachments },
			categories: termsIn("category"),
			tags: termsIn("post_tag"),
			taxonomies: [...this.#terms.keys()]
				.filter((name) => !UNLISTED.test(name) && !recordsLanguages(name, isPolylang))
				.map((name) => ({ name, count: termsIn(name) })),
			...this.#counts,
			menus: this.#counts.menus + termsIn("nav_menu"),
			languages: this.#languages.describe(this.#destination.config),
			authors: [...this.#authors.values()],
			customFields: this.#meta.summary(postTypes),
		};
	}
}

export function createAnalyser(site: Site): Analyser {
	return new SiteAnalyser(site);
}
