import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";

import { m } from "../messages/index.js";
import { IconButton } from "../ui/button.js";

interface DrawerProps {
	isOpen: boolean;
	onClose: () => void;
	children: ReactNode;
}

/** The browser's own dialog, which keeps React Aria out of the first screen's script. */
export function Drawer({ isOpen, onClose, children }: DrawerProps): ReactNode {
	const dialog = useRef<HTMLDialogElement>(null);
	useEffect(() => {
		if (isOpen) dialog.current?.showModal();
		else dialog.current?.close();
	}, [isOpen]);
	return (
		<dialog ref={dialog} className="drawer" aria-label={m.shell.menu} onClose={onClose}>
			{isOpen && (
				<>
					<div className="drawer-outside" aria-hidden="true" onClick={onClose} />
					<div className="drawer-panel">
						<IconButton
							className="drawer-close"
							icon={X}
							label={m.common.close}
							onClick={onClose}
						/>
						{children}
					</div>
				</>
			)}
		</dialog>
	);
}
