// What every source gives, whatever its format. Texts are as WordPress stores them, so a title or a
// name may hold HTML entities and tags. Ids are the old site's, and an absent text is empty.

import type { RecordKind } from "@emdash-cms/contracts";
import type { PortableTextBlock } from "@emdash-cms/contracts/portable-text";

import type { SourceInput } from "./sources/import-source.js";

/** In the source's order. A key may repeat, and a value may be PHP-serialised. */
export type Meta = [key: string, value: unknown][];

export interface SourceSite {
	title: string;
	tagline: string;
	/** The home page's, if the source has a usable one. */
	url: string;
	language: string;
}

export interface SourceAuthor {
	id: string;
	login: string;
	email: string;
	displayName: string;
	bio?: string;
	url?: string;
}

export interface TermName {
	/** By WordPress's name, such as `post_tag` or `nav_menu`. */
	taxonomy: string;
	slug: string;
	name: string;
}

export interface SourceTerm extends TermName {
	id: string;
	parentSlug: string;
	description: string;
	meta: Meta;
}

export interface SourceComment {
	id: string;
	parentId: string;
	/** Empty or `comment`, or else `pingback`, `trackback`, `review` and the like. */
	type: string;
	/** `1`, `0`, `spam` or `trash`. */
	approved: string;
	author: string;
	email: string;
	url: string;
	/** The id of the author, if they were signed in. */
	userId: string;
	date: string | null;
	body: string;
}

/** A row of WordPress's posts table: also an attachment, a menu item or a reusable block. */
export interface SourceItem {
	id: string;
	guid: string;
	type: string;
	status: string;
	/** May be percent-encoded. */
	slug: string;
	title: string;
	/** The old permalink. */
	link: string;
	/** Block markup or classic HTML, unless the source has converted it. */
	body: string | PortableTextBlock[];
	/** The body is what the old site rendered, so its paragraphs and shortcodes are done. */
	isRendered?: true;
	excerpt: string;
	/** A UTC instant. Where the source has local time alone, that is read as UTC. */
	date: string | null;
	/** `YYYY-MM-DD hh:mm:ss` on the old site's clock. */
	localDate: string | null;
	modified: string | null;
	/** A login. */
	author: string;
	parentId: string;
	menuOrder: number;
	hasPassword: boolean;
	isSticky: boolean;
	takesComments: boolean;
	/** Whether visitors could see its type at all, if the source knows. An export does not. */
	isOfPublicType?: boolean;
	terms: TermName[];
	meta: Meta;
	attachmentUrl: string;
	/** For a source that gives no attachment by `_thumbnail_id`. */
	featuredImageUrl?: string;
	locale?: string;
	translationGroup?: string;
	/** What had to be mended to read it. */
	notes?: string[];
	/** Why it could not be read whole. It is only reported. */
	skippedFor?: string;
}

/** In any order. The first `site` counts, and a `note` concerns the whole source. */
export type SourceRecord =
	| { site: SourceSite }
	| { author: SourceAuthor }
	| { term: SourceTerm }
	| { item: SourceItem; comments: SourceComment[] }
	| { note: string }
	/** What a source needs again in order to give its files. */
	| { input: SourceInput };

export interface StagedItem extends Omit<SourceItem, "body"> {
	/** Tells it from every other item of its site, also where ids repeat. */
	key: string;
	/** Differs once it has been edited. */
	digest: number;
	commentCount: number;
}

/** What a staged record of each kind holds. */
export interface FactsOf extends Record<ItemKind, StagedItem> {
	author: SourceAuthor;
	term: SourceTerm;
	comment: SourceComment & { key: string; itemKey: string; itemType: string };
}

const KINDS: ReadonlyMap<string, ItemKind> = new Map([
	["attachment", "attachment"],
	["nav_menu_item", "menuItem"],
	["wp_navigation", "menuItem"],
	["wp_block", "section"],
]);
const INTERNAL = /^(?:revision|custom_css|customize_changeset|oembed_cache|user_request|wp_.*)$/;

export type ItemKind = Exclude<RecordKind, "author" | "term" | "comment">;

export function kindOfType(type: string): ItemKind {
	return KINDS.get(type) ?? (INTERNAL.test(type) ? "internal" : "entry");
}
