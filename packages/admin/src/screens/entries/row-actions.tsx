import { canActOn, hasPermission } from "@emdash-cms/auth";
import type { CollectionWithFields, ContentItem } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { ArchiveRestore, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { useRefresh } from "../../api/queries.js";
import { nameOf } from "../../entries/entry-name.js";
import { EraseDialog } from "../../entries/erase-dialog.js";
import { useTrashNotice } from "../../entries/use-trash-notice.js";
import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { IconButton } from "../../ui/button.js";
import { showFailure, showToast } from "../../ui/toasts.js";

interface RowProps {
	collection: CollectionWithFields;
	entry: ContentItem;
}

export function TrashButton({ collection, entry }: RowProps): ReactNode {
	const { api } = useAdmin();
	const { user } = useSite();
	const noteTrashed = useTrashNotice(collection);
	const trash = useMutation({
		async mutationFn() {
			// Undo goes by how the entry stood, and the row may be older than that.
			const target = { collection: collection.slug, id: entry.id };
			const { item, _rev } = await api.contentGet(target);
			await api.contentDelete({ ...target, _rev });
			noteTrashed(item);
		},
		onError: showFailure,
	});
	if (!canActOn(user, "content:delete", entry.authorId)) return null;
	return (
		<IconButton
			icon={Trash2}
			label={m.entries.trash(nameOf(collection, entry))}
			isPending={trash.isPending}
			onClick={() => trash.mutate()}
		/>
	);
}

export function TrashedActions({ collection, entry }: RowProps): ReactNode {
	const { api } = useAdmin();
	const { user } = useSite();
	const refresh = useRefresh("content");
	const [isErasing, setErasing] = useState(false);
	const target = { collection: collection.slug, id: entry.id };
	const name = nameOf(collection, entry);

	const restore = useMutation({
		async mutationFn() {
			await api.contentRestore(target);
			showToast({ message: m.entries.restored(name) });
			await refresh();
		},
		onError: showFailure,
	});

	async function erase(): Promise<void> {
		await api.contentPermanentDelete(target);
		showToast({ message: m.entries.erased(name) });
		await refresh();
	}

	return (
		<>
			{canActOn(user, "content:edit", entry.authorId) && (
				<IconButton
					icon={ArchiveRestore}
					label={m.entries.restore(name)}
					isPending={restore.isPending}
					onClick={() => restore.mutate()}
				/>
			)}
			{hasPermission(user, "content:delete_permanent") && (
				<IconButton icon={Trash2} label={m.entries.erase(name)} onClick={() => setErasing(true)} />
			)}
			{isErasing && (
				<EraseDialog
					title={m.entries.eraseTitle(name)}
					collection={collection.slug}
					ids={[entry.id]}
					onConfirm={erase}
					onClose={() => setErasing(false)}
				/>
			)}
		</>
	);
}
