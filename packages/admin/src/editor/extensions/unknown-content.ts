import { isRecord } from "@emdash-cms/contracts";
import { Mark, Node } from "@tiptap/core";
import type { Editor } from "@tiptap/core";

import { m } from "../../messages/index.js";
import { STORED_ATTRIBUTE } from "./stored.js";

function typeOf(value: unknown): string {
	return isRecord(value) && typeof value._type === "string" ? value._type : m.editor.unknownType;
}

/** Backspace after a card or an image selects it, so that one key too many does not delete it. */
function selectCardBefore({ editor }: { editor: Editor }): boolean {
	const { $from, empty } = editor.state.selection;
	if (!empty || !$from.parent.isTextblock || $from.parentOffset > 0) return false;
	const typeBefore = editor.state.doc.resolve($from.before()).nodeBefore?.type.name;
	const isCard = typeBefore === "unknownBlock" || typeBefore === "imageBlock";
	if (!isCard || $from.parent.content.size === 0) return false;
	return editor.commands.selectNodeBackward();
}

export const UnknownBlock = Node.create({
	name: "unknownBlock",
	group: "block",
	atom: true,
	draggable: true,
	parseHTML: () => [{ tag: `div.editor-card[${STORED_ATTRIBUTE}]` }],
	renderHTML: ({ node }) => [
		"div",
		{ class: "editor-card" },
		["strong", m.editor.unknownBlock(typeOf(node.attrs.stored?.block))],
		["span", m.editor.unknownBlockHint],
	],
	addKeyboardShortcuts: () => ({ Backspace: selectCardBefore }),
});

export const UnknownInline = Node.create({
	name: "unknownInline",
	group: "inline",
	inline: true,
	atom: true,
	parseHTML: () => [{ tag: `span.editor-chip[${STORED_ATTRIBUTE}]` }],
	renderHTML: ({ node }) => ["span", { class: "editor-chip" }, typeOf(node.attrs.stored)],
});

/** A mark that only carries its `stored` attribute along with the text. */
function carrierMark(name: string, className: string, excludes: string): Mark {
	return Mark.create({
		name,
		excludes,
		inclusive: false,
		keepOnSplit: false,
		parseHTML: () => [{ tag: `span.${className}[${STORED_ATTRIBUTE}]` }],
		renderHTML: () => ["span", { class: className }, 0],
	});
}

export const UnknownMark = carrierMark("unknownMark", "editor-unknown-mark", "");
export const SpanProperties = carrierMark("spanProperties", "editor-span", "spanProperties");
