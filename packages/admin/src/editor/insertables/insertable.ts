import type { Editor } from "@tiptap/core";
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";

export interface InserterProps {
	editor: Editor;
	onClose: () => void;
}

interface Listing {
	/** Also finds it in the slash menu, in any language of the admin. */
	id: string;
	label: string;
	description?: string;
	icon: LucideIcon;
	/** Further English words that find it, such as the name that another editor gives it. */
	keywords?: readonly string[];
	/** False where the caret is somewhere that cannot hold it. */
	isEnabled?: (editor: Editor) => boolean;
}

/** Something that the insert menus offer. It goes in at once, or after a dialog has asked for it. */
export type Insertable = Listing &
	({ insert: (editor: Editor) => void } | { Inserter: ComponentType<InserterProps> });
