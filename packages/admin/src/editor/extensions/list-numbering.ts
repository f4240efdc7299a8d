import { extraDigitsOf } from "@emdash-cms/contracts/portable-text";
import { Extension } from "@tiptap/core";
import type { GlobalAttributes } from "@tiptap/core";
import type { Node } from "@tiptap/pm/model";
import { Plugin } from "@tiptap/pm/state";
import type { EditorState } from "@tiptap/pm/state";
import { Decoration, DecorationSet } from "@tiptap/pm/view";

interface Counter {
	id: unknown;
	start: number;
	next: number;
}

/** Numbers a list as the site will: on from the list that it touches, or shares an id with. */
function resumedStarts(doc: Node): Map<number, number> {
	const starts = new Map<number, number>();
	const counters = new Map<unknown, Counter>();
	let touching: Counter | undefined;

	doc.forEach((list, position) => {
		if (list.type.name !== "orderedList") {
			touching = undefined;
			return;
		}
		const id: unknown = list.attrs.listId;
		const start = Number(list.attrs.start);
		const namesake = counters.get(id);
		let counter: Counter = { id, start, next: start };
		if (touching?.start === start && (id ?? touching.id) === touching.id) counter = touching;
		else if (namesake && (start === 1 || start === namesake.start)) counter = namesake;

		if (counter.next !== start) starts.set(position, counter.next);
		counter.next += list.childCount;
		if (id !== null) counters.set(id, counter);
		touching = counter;
	});
	return starts;
}

/** Shows where each list resumes, and makes room for numbers that would overhang the column. */
function listNumbers({ doc }: EditorState): DecorationSet {
	const starts = resumedStarts(doc);
	const decorations: Decoration[] = [];
	doc.descendants((node, position) => {
		if (node.type.name !== "orderedList") return !node.isTextblock && node.type.name !== "table";
		const end = position + node.nodeSize;
		const resumed = starts.get(position);
		if (resumed !== undefined)
			decorations.push(Decoration.node(position, end, { start: String(resumed) }));
		const digits = extraDigitsOf(resumed ?? Number(node.attrs.start), node.childCount);
		if (digits > 0) {
			const room = { class: "editor-long-numbers", style: `--extra-digits:${digits}` };
			decorations.push(Decoration.node(position, end, room));
		}
		return true;
	});
	return DecorationSet.create(doc, decorations);
}

export const ListNumbering = Extension.create({
	name: "listNumbering",

	addGlobalAttributes(): GlobalAttributes {
		const listId = { default: null, rendered: false, parseHTML: (): null => null };
		return [{ types: ["bulletList", "orderedList"], attributes: { listId } }];
	},

	addProseMirrorPlugins(): Plugin[] {
		return [new Plugin({ props: { decorations: listNumbers } })];
	},
});
