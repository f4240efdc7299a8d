import type { CollectionWithFields, ContentItem } from "@emdash-cms/contracts";

import { useAdmin } from "../admin-context.js";
import { useRefresh } from "../api/queries.js";
import { m } from "../messages/index.js";
import { showToast } from "../ui/toasts.js";
import { nameOf } from "./entry-name.js";
import { hasPendingEdit } from "./entry-status.js";

/** Gives a function to call once an entry is in the trash, with the entry as it was before. */
export function useTrashNotice(collection: CollectionWithFields): (was: ContentItem) => void {
	const { api } = useAdmin();
	const refresh = useRefresh("content");

	async function undo(was: ContentItem): Promise<void> {
		const target = { collection: collection.slug, id: was.id };
		try {
			const { _rev } = await api.contentRestore(target);
			// A restored entry is a draft. Publishing it again would put out its pending edit too.
			if (hasPendingEdit(was) || was.status === "scheduled") {
				showToast({ message: m.entries.restored(nameOf(collection, was)) });
			} else if (was.status === "published") await api.contentPublish({ ...target, _rev });
			else if (was.status === "archived") await api.contentArchive({ ...target, _rev });
		} finally {
			await refresh();
		}
	}

	return (was) => {
		showToast({ message: m.entries.trashed(nameOf(collection, was)), undo: () => undo(was) });
		void refresh();
	};
}
