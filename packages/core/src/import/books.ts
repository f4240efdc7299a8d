// The books of the ledger that one phase writes and others read. Their names and values are stored.

import type { ImportPostType } from "@emdash-cms/contracts";

import type { Book } from "./ledger.js";

export interface PlacedEntry {
	collectionId: string;
	/** Given before the entry is written, so that earlier entries can refer to it. */
	id: string;
	slug: string;
	locale: string;
	translationGroup: string;
	/** Its path once it is live, without `base`. */
	path: string | null;
	/** The site had it before, and the item was skipped for it. */
	isSitesOwn?: true;
}

/** By an item's `key`. */
export const ENTRIES: Book<PlacedEntry> = { name: "entry" };

/** From the old id of an entry to the `key` of the first item that has it. */
export const ENTRY_KEYS: Book<string> = { name: "entry-key" };

export interface KnownType extends Pick<ImportPostType, "visibility"> {
	/** What was published is published here. */
	isPublic: boolean;
	/** Someone has chosen that, so it holds for later imports too. */
	isChosen: boolean;
	hasComments: boolean;
}

/** By post type, as the latest import has it. */
export const POST_TYPES: Book<KnownType> = { name: "post-type" };

/** By login. */
export const AUTHORS: Book<{ bylineGroup: string; userId: string | null }> = { name: "author" };

export interface ImportedTerm {
	taxonomy: string;
	translationGroup: string;
	/** Without `base`. */
	path: string;
}

/** By `<old taxonomy> <old slug>`, the slug as the source spells it. */
export const TERMS: Book<ImportedTerm> = { name: "term" };

export interface KnownAttachment {
	url: string;
	alt: string;
	caption: string;
	width?: number;
	height?: number;
}

/** By the old id. It is noted whether or not the file is copied. */
export const ATTACHMENTS: Book<KnownAttachment> = { name: "attachment" };

/** From an item's old id to those of its images, in the order in which a gallery shows them. */
export const ATTACHED: Book<{ id: string; order: number }[]> = { name: "attached" };

/** From a reusable block's `key` to its section's id. */
export const SECTIONS: Book<string> = { name: "section" };

/** The markup of a reusable block, by its old id. False for one that WordPress did not show. */
export const REUSABLE: Book<string | false> = { name: "reusable" };

/** From an old permalink, as `addressKeyOf` gives it, to the `key` of its item. */
export const PERMALINKS: Book<string> = { name: "permalink" };

/** The same for any other old page, such as a term's, to its new path without `base`. */
export const MOVED_PAGES: Book<string> = { name: "page" };
