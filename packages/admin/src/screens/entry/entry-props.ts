import type { CollectionWithFields } from "@emdash-cms/contracts";

import type { EntrySaver, EntryState } from "../../saving/entry-saver.js";
import type { EntryRights } from "./entry-rights.js";

/** What each part of the entry form is given. */
export interface EntryProps {
	collection: CollectionWithFields;
	saver: EntrySaver;
	state: EntryState;
	rights: EntryRights;
}
