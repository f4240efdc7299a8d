import type { MediaItem } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { describeFailure } from "../../api/failure.js";
import { useRefresh } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { showToast } from "../../ui/toasts.js";
import { UsageList, useUsage } from "./usage.js";

interface DeleteDialogProps {
	item: MediaItem;
	onDeleted: () => void;
	onClose: () => void;
}

/** Deletes nothing until it has found out where the file is used. */
export function DeleteDialog({ item, onDeleted, onClose }: DeleteDialogProps): ReactNode {
	const { api } = useAdmin();
	const refresh = useRefresh("media");
	const usage = useUsage(item.id);
	const deletion = useMutation({
		async mutationFn() {
			await api.mediaDelete({ id: item.id });
			onDeleted();
			showToast({ message: m.media.deleted(item.filename) });
			await refresh();
		},
	});
	return (
		<Dialog
			role="alertdialog"
			title={m.media.deleteTitle(item.filename)}
			onClose={onClose}
			onSubmit={() => deletion.mutate()}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button
						type="submit"
						variant="danger"
						isInactive={usage.state === "unknown"}
						isPending={deletion.isPending}
					>
						{usage.state === "used" ? m.media.deleteAnyway : m.media.delete}
					</Button>
				</>
			}
		>
			<p className="muted">{m.media.deleteBody}</p>
			{usage.state === "used" && <Banner tone="warning">{m.media.deleteUsed}</Banner>}
			<UsageList usage={usage} />
			{deletion.error && <Banner tone="danger">{describeFailure(deletion.error)}</Banner>}
		</Dialog>
	);
}
