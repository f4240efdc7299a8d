import type { ElementOf } from "@emdash-cms/contracts/block-kit";
import { lazy, type ReactNode, Suspense, useState } from "react";

import { Button } from "../../ui/button.js";
import { useAction } from "../use-action.js";

const ConfirmDialog = lazy(async () => ({
	default: (await import("../../ui/confirm-dialog.js")).ConfirmDialog,
}));

export function ActionButton({ element }: { element: ElementOf<"button"> }): ReactNode {
	const { action_id, label, style, value, confirm } = element;
	const { act, isPending } = useAction(action_id);
	// New blocks may arrive behind the dialog, and it must still mean what it asked about.
	const [asked, setAsked] = useState<typeof element>();
	return (
		<>
			<Button
				variant={style}
				isPending={isPending}
				onClick={() => (confirm ? setAsked(element) : void act(value))}
			>
				{label}
			</Button>
			{asked?.confirm && (
				<Suspense>
					<ConfirmDialog
						title={asked.confirm.title}
						confirmLabel={asked.confirm.confirm}
						cancelLabel={asked.confirm.deny}
						onConfirm={() => void act(asked.value)}
						onClose={() => setAsked(undefined)}
					>
						{asked.confirm.text}
					</ConfirmDialog>
				</Suspense>
			)}
		</>
	);
}
