import type { ContentItem, EntryStatus, TaxonomyDef, Values } from "@emdash-cms/contracts";

import type { ContentTranslationSummary } from "../../content/translations.js";
import type { EmailMessage } from "../../email/transport.js";
import type { PluginMediaItem, PluginUser } from "../../hooks/events.js";
import type { Menu, MenuSummary, MenuTranslationSummary } from "../../menus/shown-menus.js";
import type { TaxonomyTranslationSummary } from "../../taxonomies/terms.js";
import type { Paged, QueryOptions } from "./data.js";

export type { PluginMediaItem, PluginUser };

export type PluginContentItem = Pick<
	ContentItem,
	| "id"
	| "type"
	| "slug"
	| "status"
	| "locale"
	| "data"
	| "liveData"
	| "seo"
	| "createdAt"
	| "updatedAt"
	| "publishedAt"
	| "scheduledAt"
>;

type Paging = Pick<QueryOptions, "limit" | "cursor">;

interface ContentWhere {
	status?: EntryStatus;
	locale?: string;
	/** By field: a value, null, `{ in }` or `{ gt, gte, lt, lte }`. */
	fieldFilters?: Values;
}

/** The methods that write are there with `content:write`. A `seo` key in `fields` sets SEO data. */
export interface ContentAccess {
	get(collection: string, id: string): Promise<PluginContentItem | null>;
	list(
		collection: string,
		options?: Paging & Pick<QueryOptions, "orderBy"> & { where?: ContentWhere },
	): Promise<Paged<PluginContentItem>>;
	count(collection: string, where?: ContentWhere): Promise<number>;
	getTranslations(
		collection: string,
		id: string,
		options?: { publishedOnly?: boolean },
	): Promise<ContentTranslationSummary[]>;
	create?(
		collection: string,
		fields: Values,
		options?: { locale?: string },
	): Promise<PluginContentItem>;
	update?(collection: string, id: string, fields: Values): Promise<PluginContentItem>;
	/** Moves the entry to the trash. Says whether there was one. */
	delete?(collection: string, id: string): Promise<boolean>;
}

/** The methods that write are there with `media:write`. */
export interface MediaAccess {
	get(id: string): Promise<PluginMediaItem | null>;
	/** `mimeType` may be a prefix, like `image/`. */
	list(options?: Paging & { mimeType?: string }): Promise<Paged<PluginMediaItem>>;
	upload?(
		filename: string,
		contentType: string,
		bytes: ArrayBuffer | ArrayBufferView,
	): Promise<{ mediaId: string; storageKey: string; url: string }>;
	/** For an editor's browser, which PUTs the bytes there and then confirms the upload. */
	getUploadUrl?(
		filename: string,
		contentType: string,
	): Promise<{ uploadUrl: string; mediaId: string }>;
	/** Says whether there was one. */
	delete?(id: string): Promise<boolean>;
}

export interface UserAccess {
	get(id: string): Promise<PluginUser | null>;
	getByEmail(email: string): Promise<PluginUser | null>;
	list(options?: Paging & { role?: number }): Promise<{ items: PluginUser[]; nextCursor?: string }>;
}

export interface PluginTerm {
	id: string;
	taxonomy: string;
	slug: string;
	label: string;
	parentId: string | null;
	data: { description: string } | null;
	locale: string;
	translationGroup: string;
}

interface InLocale {
	locale?: string;
}

/** Without `locale`, the first two give every locale's, and the third the entry's own. */
export interface TaxonomyAccess {
	getAll(options?: InLocale): Promise<TaxonomyDef[]>;
	getTerms(taxonomy: string, options?: InLocale): Promise<PluginTerm[]>;
	getEntryTerms(
		collection: string,
		id: string,
		options?: InLocale & { taxonomy?: string },
	): Promise<PluginTerm[]>;
	getTranslations(taxonomy: string, id: string): Promise<TaxonomyTranslationSummary[]>;
}

/** Menus as visitors see them. */
export interface MenuAccess {
	get(name: string, options?: InLocale): Promise<Menu | null>;
	list(options?: InLocale): Promise<MenuSummary[]>;
	getTranslations(id: string): Promise<MenuTranslationSummary[]>;
}

export interface HttpAccess {
	fetch(url: string | URL | Request, init?: RequestInit): Promise<Response>;
}

export interface EmailAccess {
	send(message: EmailMessage): Promise<void>;
}

/** What a plugin reaches of the site. Each member is there only with its capability. */
export interface SiteAccess {
	content?: ContentAccess;
	media?: MediaAccess;
	users?: UserAccess;
	taxonomies?: TaxonomyAccess;
	menus?: MenuAccess;
	http?: HttpAccess;
	/** Only while the site has a way to send. */
	email?: EmailAccess;
}
