import type { CollectionWithFields } from "@emdash-cms/contracts";
import { useEffect, useState, useSyncExternalStore } from "react";

import { useAdmin } from "../../admin-context.js";
import { rewritePath } from "../../routing/location.js";
import { paths } from "../../routing/paths.js";
import type { Stored } from "../../saving/entry-draft.js";
import { EntrySaver, type EntryState } from "../../saving/entry-saver.js";
import { useSite } from "../../site-context.js";
import { rightsOf } from "./entry-rights.js";

/** Ties a saver to this form's life, to the address bar and to the state of the browser. */
export function useEntrySaver(
	collection: CollectionWithFields,
	stored: Stored | undefined,
): [EntrySaver, EntryState] {
	const { api, root } = useAdmin();
	const mayAutosave = rightsOf(useSite().user, stored?.item).edit;
	const [saver] = useState(() => new EntrySaver({ api, collection, stored, mayAutosave }));
	const state = useSyncExternalStore(saver.subscribe, saver.getState);

	const id = state.item?.id;
	useEffect(() => {
		if (id) rewritePath(root + paths.entry(collection.slug, id));
	}, [root, collection.slug, id]);

	useEffect(() => {
		// A hidden tab may be closed without warning, and one that is back may have signed in again.
		const flush = (): void => void saver.flush();
		addEventListener("online", flush);
		document.addEventListener("visibilitychange", flush);
		return () => {
			removeEventListener("online", flush);
			document.removeEventListener("visibilitychange", flush);
			// The form may be going because of a crash, with nobody having asked about unsaved text.
			void saver.flush().then(() => saver.close());
		};
	}, [saver]);

	return [saver, state];
}
