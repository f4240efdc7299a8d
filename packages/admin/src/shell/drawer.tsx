import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";

import { m } from "../messages/index.js";
import { IconButton } from "../ui/button.js";

export function Drawer(props: { onClose: () => void; children: ReactNode }): ReactNode {
	return (
		<ModalOverlay className="drawer-backdrop" isOpen isDismissable onOpenChange={props.onClose}>
			<Modal className="drawer">
				<Dialog aria-label={m.shell.menu}>
					<IconButton
						className="drawer-close"
						icon={X}
						label={m.common.close}
						onClick={props.onClose}
					/>
					{props.children}
				</Dialog>
			</Modal>
		</ModalOverlay>
	);
}
