import type { MediaItem } from "@emdash-cms/contracts";
import type { Editor } from "@tiptap/core";
import type { ReactElement } from "react";

import { MediaPicker } from "../media/media-picker.js";
import { withPicture } from "./image-block.js";
import { insertBlock } from "./insert-block.js";
import { useReturnFocus } from "./use-return-focus.js";

interface ImageInserterProps {
	editor: Editor;
	onClose: () => void;
}

export function ImageInserter({ editor, onClose }: ImageInserterProps): ReactElement {
	useReturnFocus(editor, true);

	function insert(item: MediaItem): void {
		const node = editor.schema.node("imageBlock", { stored: { block: withPicture({}, item) } });
		editor.view.dispatch(insertBlock(editor.state.tr, node).scrollIntoView());
	}

	return <MediaPicker kind="image" onPick={insert} onClose={onClose} />;
}
