import { isRecord } from "@emdash-cms/contracts";
import { Node } from "@tiptap/core";
import { NodeViewWrapper, ReactNodeViewRenderer } from "@tiptap/react";
import type { ReactNodeViewProps } from "@tiptap/react";
import { Images, Trash2 } from "lucide-react";
import { useContext, useState } from "react";
import type { KeyboardEvent, ReactElement } from "react";

import { useAdmin } from "../../admin-context.js";
import { ImagePreview } from "../../media/image-preview.js";
import { MediaPicker } from "../../media/media-picker.js";
import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { SelectField } from "../../ui/select-field.js";
import { TextField } from "../../ui/text-field.js";
import type { TextFieldProps } from "../../ui/text-field.js";
import { addressesOf, withPicture, withText } from "../image-block.js";
import type { ImageBlock } from "../image-block.js";
import { ReadOnlyContext } from "../read-only-context.js";
import { STORED_ATTRIBUTE } from "./stored.js";

const ALIGNMENTS = Object.entries(m.editor.alignments).map(([value, label]) => ({ value, label }));

/** Enter in a box would otherwise submit the form around the editor. */
function holdEnter(event: KeyboardEvent): void {
	if (event.key === "Enter" && event.target instanceof HTMLInputElement) event.preventDefault();
}

function ImageView(props: ReactNodeViewProps): ReactElement {
	const { editor, node } = props;
	const { base } = useAdmin();
	const readOnly = useContext(ReadOnlyContext);
	const [isPicking, setPicking] = useState(false);
	const block: ImageBlock = isRecord(node.attrs.stored?.block) ? node.attrs.stored.block : {};
	const [address = "", fallback] = addressesOf(base, block);

	const change = (next: ImageBlock): void => props.updateAttributes({ stored: { block: next } });
	const bind = (name: string): Pick<TextFieldProps, "value" | "onChange" | "readOnly"> => ({
		value: typeof block[name] === "string" ? block[name] : "",
		readOnly,
		onChange: (text) => change(withText(block, name, text)),
	});
	function remove(): void {
		props.deleteNode();
		editor.view.focus();
	}

	return (
		<NodeViewWrapper
			className="editor-image"
			// oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- A fieldset cannot be dragged.
			role="group"
			aria-label={m.editor.image}
			data-alignment={bind("alignment").value}
			onKeyDown={holdEnter}
		>
			<div data-drag-handle>
				<ImagePreview size="full" address={address} fallback={fallback} />
			</div>
			<div className="editor-image-settings">
				<TextField {...bind("alt")} label={m.media.alt} placeholder={m.media.altHint} />
				<TextField {...bind("caption")} label={m.media.caption} />
				<SelectField
					{...bind("alignment")}
					label={m.editor.alignment}
					emptyLabel={m.editor.alignmentDefault}
					choices={ALIGNMENTS}
				/>
				{!readOnly && (
					<div className="cluster">
						<Button icon={Images} onClick={() => setPicking(true)}>
							{m.media.replace}
						</Button>
						<IconButton icon={Trash2} label={m.editor.removeImage} onClick={remove} />
					</div>
				)}
			</div>
			{isPicking && (
				<MediaPicker
					kind="image"
					onPick={(item) => change(withPicture(block, item))}
					onClose={() => setPicking(false)}
				/>
			)}
		</NodeViewWrapper>
	);
}

/** It has no attributes of its own: the view edits the stored block, so the rest of that stays. */
export const Image = Node.create({
	name: "imageBlock",
	group: "block",
	atom: true,
	draggable: true,
	parseHTML: () => [{ tag: `figure.editor-image[${STORED_ATTRIBUTE}]` }],
	renderHTML: () => ["figure", { class: "editor-image" }],
	addNodeView: () =>
		ReactNodeViewRenderer(ImageView, {
			// A click on a label or an icon is for its control, and must not select the block.
			stopEvent: ({ event: { target } }) =>
				target instanceof Element && target.closest(".editor-image-settings") !== null,
		}),
});
