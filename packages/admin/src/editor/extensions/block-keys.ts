import { createBlockKey } from "@emdash-cms/contracts/portable-text";
import { Extension } from "@tiptap/core";
import type { GlobalAttributes } from "@tiptap/core";
import type { Attrs, Node } from "@tiptap/pm/model";
import { Plugin } from "@tiptap/pm/state";
import type { EditorState, Transaction } from "@tiptap/pm/state";

/** The nodes that each stand for one Portable Text block. */
export const KEYED_TYPES = [
	"paragraph",
	"heading",
	"codeBlock",
	"horizontalRule",
	"imageBlock",
	"unknownBlock",
];

interface Block {
	node: Node;
	position: number;
}

function blocksOf(doc: Node): Block[] {
	const blocks: Block[] = [];
	doc.descendants((node, position) => {
		if (!KEYED_TYPES.includes(node.type.name)) return true;
		blocks.push({ node, position });
		return false;
	});
	return blocks;
}

/** The attributes that blocks had before the edit, by the position at which each now starts. */
function predecessors(
	before: Node,
	edits: readonly Transaction[],
	after: Node,
): Map<number, Attrs> {
	const found = new Map<number, Attrs>();
	for (const { node, position } of blocksOf(before)) {
		// Following the text, not the node, leaves the key with the words after Enter at their start.
		const start = node.isTextblock ? position + 1 : position;
		const moved = edits.reduce((at, edit) => edit.mapping.map(at), start);
		const inside = after.resolve(moved);
		const now = inside.parent.isTextblock ? inside.before() : moved;
		const isSameKind = node.isTextblock === inside.parent.isTextblock;
		if (isSameKind && !found.has(now)) found.set(now, node.attrs);
	}
	return found;
}

function assignKeys(
	edits: readonly Transaction[],
	before: EditorState,
	after: EditorState,
): Transaction | null {
	if (!edits.some((edit) => edit.docChanged)) return null;
	const blocks = blocksOf(after.doc);
	const holders = Map.groupBy(blocks, ({ node }): unknown => node.attrs.key);
	if (holders.size === blocks.length && !holders.has(null)) return null;

	const previous = predecessors(before.doc, edits, after.doc);
	const { tr } = after;
	for (const [key, group] of holders) {
		const original = group.find(({ position }) => previous.get(position)?.key === key) ?? group[0];
		for (const block of group) {
			if (key !== null && block === original) continue;
			const { node, position } = block;
			const heritage = previous.get(position);
			// Input rules and some commands change a block's type by making a node with no attributes.
			const isRetyped = node.isTextblock && !node.attrs.stored && !holders.has(heritage?.key);
			if (heritage?.key && isRetyped) {
				tr.setNodeAttribute(position, "key", heritage.key);
				tr.setNodeAttribute(position, "stored", heritage.stored);
			} else {
				tr.setNodeAttribute(position, "key", createBlockKey());
			}
		}
	}
	// Any step clears the marks that the writer switched on for the next character.
	return tr.setStoredMarks(after.storedMarks);
}

/** Gives each block a key of its own as soon as it exists, so that saves agree on it. */
export const BlockKeys = Extension.create({
	name: "blockKeys",

	addGlobalAttributes(): GlobalAttributes {
		const key = { default: null, rendered: false, keepOnSplit: false, parseHTML: (): null => null };
		return [{ types: KEYED_TYPES, attributes: { key } }];
	},

	addProseMirrorPlugins(): Plugin[] {
		return [new Plugin({ appendTransaction: assignKeys })];
	},
});
