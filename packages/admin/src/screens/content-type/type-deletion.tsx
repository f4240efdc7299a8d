import type { CollectionWithFields } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";
import { ConfirmDialog } from "../../ui/confirm-dialog.js";
import { Section } from "../../ui/page.js";
import { showFailure, showToast } from "../../ui/toasts.js";

interface TypeDeletionProps {
	collection: CollectionWithFields;
	onDeleted: () => Promise<void>;
}

export function TypeDeletion({ collection, onDeleted }: TypeDeletionProps): ReactNode {
	const { api } = useAdmin();
	const target = { collection: collection.slug };
	// Counted when asked, so that the question names what is really there.
	const count = useMutation({
		async mutationFn() {
			const first = { ...target, limit: 1 };
			const [kept, trashed] = await Promise.all([
				api.contentList(first),
				api.contentListTrashed(first),
			]);
			return kept.total + trashed.total;
		},
		onError: showFailure,
	});

	async function remove(): Promise<void> {
		// Someone who was told that there are no entries has not agreed to lose one written since.
		await api.schemaDeleteCollection({ ...target, force: count.data !== 0 });
		showToast({ message: m.contentTypes.deleted(collection.label) });
		await onDeleted();
	}

	return (
		<div className="type-deletion">
			<Section
				title={m.contentTypes.deleteSection}
				description={m.contentTypes.deleteDescription}
				actions={
					<Button
						variant="danger"
						icon={Trash2}
						isPending={count.isPending}
						onClick={() => count.mutate()}
					>
						{m.contentTypes.delete}
					</Button>
				}
			>
				{count.data !== undefined && (
					<ConfirmDialog
						title={m.contentTypes.deleteTitle(collection.label)}
						confirmLabel={m.contentTypes.delete}
						onConfirm={remove}
						onClose={count.reset}
					>
						{m.contentTypes.deleteBody(count.data, collection.fields.length)}
					</ConfirmDialog>
				)}
			</Section>
		</div>
	);
}
