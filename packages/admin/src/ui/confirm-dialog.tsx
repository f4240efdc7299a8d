import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { describeFailure } from "../api/failure.js";
import { m } from "../messages/index.js";
import { Banner } from "./banner.js";
import { Button } from "./button.js";
import { Dialog } from "./dialog.js";

interface ConfirmDialogProps {
	title: string;
	confirmLabel: string;
	cancelLabel?: string;
	/** The dialog closes when this succeeds, and shows why if it fails. */
	onConfirm: () => unknown;
	onClose: () => void;
	/** What will be lost. */
	children: ReactNode;
}

/** For what cannot be undone. Anything else should act at once and offer Undo. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
	const { title, confirmLabel, cancelLabel = m.common.cancel, onConfirm, onClose } = props;
	const action = useMutation({ mutationFn: async () => await onConfirm() });
	return (
		<Dialog
			role="alertdialog"
			title={title}
			onClose={onClose}
			onSubmit={() => action.mutate(undefined, { onSuccess: onClose })}
			actions={
				<>
					<Button onClick={onClose}>{cancelLabel}</Button>
					<Button type="submit" variant="danger" isPending={action.isPending}>
						{confirmLabel}
					</Button>
				</>
			}
		>
			<p className="muted">{props.children}</p>
			{action.error && <Banner tone="danger">{describeFailure(action.error)}</Banner>}
		</Dialog>
	);
}
