import type { ContentItem, EntryStatus, Values } from "@emdash-cms/contracts";

import type { ContentTranslationSummary } from "../../content/translations.js";
import type { EmailMessage } from "../../email/transport.js";
import type { Paged, QueryOptions } from "./data.js";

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

export interface HttpAccess {
	fetch(url: string | URL | Request, init?: RequestInit): Promise<Response>;
}

export interface EmailAccess {
	send(message: EmailMessage): Promise<void>;
}

/** What a plugin reaches of the site. Each member is there only with its capability. */
export interface SiteAccess {
	content?: ContentAccess;
	http?: HttpAccess;
	/** Only while the site has a way to send. */
	email?: EmailAccess;
}
