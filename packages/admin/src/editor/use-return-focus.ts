import type { Editor } from "@tiptap/core";
import { useEffect } from "react";

/**
 * Puts the caret back in the text when a popover closes. Any earlier the page is still
 * inert; any later and the next key would land on the toolbar.
 */
export function useReturnFocus(editor: Editor, isOpen: boolean): void {
	useEffect(() => {
		if (!isOpen) return undefined;
		return () => {
			queueMicrotask(() => {
				if (!editor.isDestroyed) editor.view.focus();
			});
		};
	}, [editor, isOpen]);
}
