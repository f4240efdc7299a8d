import type { EntryStatus } from "@emdash-cms/contracts";

/** A stretch of the text in one field of one entry. Entries in the trash have none. */
export interface PassageRow {
	collection_id: string;
	entry_id: string;
	field_id: string;
	status: EntryStatus;
	locale: string;
	/** The field's weight, in hundredths. */
	weight: number;
	/** Up to 100, and less the longer the field's text is. */
	brevity: number;
	/** Written with `fullText.insert`, and read only through `fullText.matches`. */
	tokens: readonly string[];
}

/** Says that a collection's entries, from the one after this, have yet to be indexed. */
export interface SearchBacklogRow {
	collection_id: string;
	after_id: string;
}

export interface SearchTables {
	_emdash_search: PassageRow;
	_emdash_search_backlog: SearchBacklogRow;
}
