import { GapCursor } from "@tiptap/pm/gapcursor";
import type { Node } from "@tiptap/pm/model";
import { TextSelection } from "@tiptap/pm/state";
import type { Transaction } from "@tiptap/pm/state";

/**
 * Puts a block beside the one that holds the caret, or in place of an empty line, and the caret
 * after it. Lists and quotes cannot hold one, and no text is deleted or split to make room.
 */
export function insertBlock(tr: Transaction, block: Node): Transaction {
	const { $to } = tr.selection;
	const isAtStart = $to.depth === 1 && $to.parentOffset === 0;
	const isEmptyLine = isAtStart && $to.parent.type.name === "paragraph" && !$to.parent.childCount;
	const from = isAtStart ? $to.before(1) : $to.after(1);
	tr.replaceWith(from, isEmptyLine ? $to.after(1) : from, block);

	const $after = tr.doc.resolve(from + block.nodeSize);
	if ($after.nodeAfter?.isLeaf) return tr.setSelection(new GapCursor($after));
	if (!$after.nodeAfter) tr.insert($after.pos, tr.doc.type.schema.node("paragraph"));
	return tr.setSelection(TextSelection.near(tr.doc.resolve($after.pos)));
}
