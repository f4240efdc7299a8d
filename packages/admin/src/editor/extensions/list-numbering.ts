import { Extension } from "@tiptap/core";
import type { GlobalAttributes } from "@tiptap/core";
import { Plugin } from "@tiptap/pm/state";
import type { EditorState } from "@tiptap/pm/state";
import { Decoration, DecorationSet } from "@tiptap/pm/view";

interface Counter {
	id: unknown;
	start: number;
	next: number;
}

/** Numbers a list as the site will: on from the list that it touches, or shares an id with. */
function resumedNumbers({ doc }: EditorState): DecorationSet {
	const decorations: Decoration[] = [];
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

		if (counter.next !== start) {
			const attributes = { start: String(counter.next) };
			decorations.push(Decoration.node(position, position + list.nodeSize, attributes));
		}
		counter.next += list.childCount;
		if (id !== null) counters.set(id, counter);
		touching = counter;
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
		return [new Plugin({ props: { decorations: resumedNumbers } })];
	},
});
