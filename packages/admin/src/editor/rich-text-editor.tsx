import type { PortableTextBlock } from "@emdash-cms/contracts/portable-text";
import type { EditorProps } from "@tiptap/pm/view";
import { EditorContent, useEditor } from "@tiptap/react";
import { useLayoutEffect, useMemo, useRef } from "react";
import type { ReactElement } from "react";

import { loadDocument, readDocument } from "./document.js";
import { EditorTools } from "./editor-tools.js";
import { extensions } from "./extensions/index.js";
import { ReadOnlyContext } from "./read-only-context.js";
import { isSameJson } from "./same-json.js";

import "./editor.css";
import "./editor-text.css";
import "./text-layout.css";

interface RichTextEditorProps {
	id: string;
	labelledBy: string;
	describedBy?: string;
	/** A value that differs from the editor's last output replaces the document and its history. */
	value: readonly PortableTextBlock[] | null;
	/** Called at once after each edit, and at no other time. */
	onChange: (value: PortableTextBlock[]) => void;
	readOnly?: boolean;
	invalid?: boolean;
	/** False leaves out the fixed toolbar and the word count. The slash menu and the one at the selection stay. */
	hasToolbar?: boolean;
}

/** Keeps the caret clear of the toolbars above and below when it scrolls into view. */
const CARET_MARGIN = { top: 160, bottom: 112, left: 0, right: 0 };

export function RichTextEditor({
	id,
	labelledBy,
	describedBy,
	value,
	onChange,
	readOnly = false,
	invalid = false,
	hasToolbar = true,
}: RichTextEditorProps): ReactElement {
	const shown = useRef<{ editor: unknown; blocks: readonly PortableTextBlock[] }>(undefined);

	const editorProps = useMemo(
		(): EditorProps => ({
			scrollMargin: CARET_MARGIN,
			scrollThreshold: CARET_MARGIN,
			attributes: {
				id,
				class: "editor-text",
				"aria-multiline": "true",
				"aria-labelledby": labelledBy,
				"aria-readonly": String(readOnly),
				"aria-invalid": String(invalid),
				...(describedBy && { "aria-describedby": describedBy }),
			},
		}),
		[id, labelledBy, describedBy, readOnly, invalid],
	);

	const editor = useEditor({
		extensions,
		editorProps,
		editable: !readOnly,
		// A style element would need an exception in the content security policy.
		injectCSS: false,
		onUpdate: (update) => {
			const blocks = readDocument(update.editor.state.doc);
			shown.current = { editor: update.editor, blocks };
			onChange(blocks);
		},
	});

	useLayoutEffect(() => {
		if (editor.isDestroyed) return;
		const blocks = value ?? [];
		if (shown.current?.editor === editor && isSameJson(blocks, shown.current.blocks)) return;
		shown.current = { editor, blocks };
		loadDocument(editor, blocks);
	}, [editor, value]);

	useLayoutEffect(() => {
		if (!editor.isDestroyed) editor.setEditable(!readOnly, false);
	}, [editor, readOnly]);

	const text = useMemo(() => <EditorContent editor={editor} />, [editor]);

	return (
		<div className="editor" data-invalid={invalid || undefined}>
			<ReadOnlyContext value={readOnly}>
				<EditorTools editor={editor} readOnly={readOnly} hasToolbar={hasToolbar}>
					{text}
				</EditorTools>
			</ReadOnlyContext>
		</div>
	);
}
