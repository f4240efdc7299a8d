import type { CollectionWithFields } from "@emdash-cms/contracts";

import type { EntrySaver } from "../../saving/entry-saver.js";
import type { EntryState } from "../../saving/entry-state.js";
import type { EntryRights } from "./entry-rights.js";

/** What each part of the entry form is given. */
export interface EntryProps {
	collection: CollectionWithFields;
	saver: EntrySaver;
	state: EntryState;
	rights: EntryRights;
	/** The entry's, on a site that has several. */
	locale: string | undefined;
	/** The list that the entry is in. */
	listPath: string;
	/** Waits for one of the saver's actions, then says `done` or leads the writer to what stopped it. */
	attempt: (action: Promise<boolean>, done?: string) => Promise<boolean>;
}
