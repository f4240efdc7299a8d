import type { Attributes, NodeViewRenderer } from "@tiptap/core";
import { CodeBlock as BaseCodeBlock } from "@tiptap/extension-code-block";
import { NodeViewContent, NodeViewWrapper, ReactNodeViewRenderer } from "@tiptap/react";
import type { ReactNodeViewProps } from "@tiptap/react";
import { useContext } from "react";
import type { KeyboardEvent, ReactElement } from "react";

import { m } from "../../messages/index.js";
import { ReadOnlyContext } from "../read-only-context.js";

function CodeBlockView(props: ReactNodeViewProps): ReactElement {
	const { editor, node } = props;
	const readOnly = useContext(ReadOnlyContext);

	function returnToCode(event: KeyboardEvent): void {
		if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
		// Enter would otherwise submit the form around the editor.
		event.preventDefault();
		const position = props.getPos();
		if (position !== undefined) editor.commands.focus(position + node.nodeSize - 1);
	}

	function setting(name: "language" | "filename", label: string): ReactElement {
		return (
			<input
				aria-label={label}
				placeholder={label}
				value={node.attrs[name] ?? ""}
				readOnly={readOnly}
				autoCapitalize="off"
				autoComplete="off"
				spellCheck={false}
				onChange={(event) => props.updateAttributes({ [name]: event.target.value || null })}
				onKeyDown={returnToCode}
			/>
		);
	}

	return (
		<NodeViewWrapper className="editor-code">
			<div className="editor-code-settings" contentEditable={false}>
				{setting("language", m.editor.codeLanguage)}
				{setting("filename", m.editor.codeFilename)}
			</div>
			<pre dir="ltr" spellCheck={false}>
				<NodeViewContent<"code"> as="code" />
			</pre>
		</NodeViewWrapper>
	);
}

export const CodeBlock = BaseCodeBlock.extend({
	addAttributes(): Attributes {
		return {
			...this.parent?.(),
			filename: {
				default: null,
				parseHTML: (element) => element.getAttribute("data-filename"),
				renderHTML: ({ filename }) => ({ "data-filename": filename }),
			},
		};
	},

	addNodeView(): NodeViewRenderer {
		return ReactNodeViewRenderer(CodeBlockView);
	},
});
