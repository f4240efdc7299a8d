import { continuesList, depthOf, levelOf, listOf } from "./lists.js";
import type { List } from "./lists.js";
import type { PortableTextBlock } from "./types.js";

/** Where the document puts a list item. */
export interface ListPlace {
	list: List;
	depth: number;
}

/** Writes list properties on blocks in document order, changing only those that would misplace one. */
export class ListWriter {
	#open: { list: List; level: number }[] = [];

	/** Notes a block outside any list. */
	close(): void {
		this.#open = [];
	}

	/** `storedDepth` is the depth at which the block was loaded, if it was. */
	place(block: PortableTextBlock, { list, depth }: ListPlace, storedDepth: unknown): void {
		const sibling = this.#open[depth - 1];
		const levels = this.#open.map((entry) => entry.level);
		const parents = this.#open.slice(0, depth - 1);
		const own = listOf(block);
		const hasMoved = storedDepth !== depth || own?.kind !== list.kind;

		if (own?.kind !== list.kind) block.listItem = list.kind;
		if (hasMoved || depthOf(levelOf(block), levels) !== depth) {
			block.level = sibling?.level ?? (parents.at(-1)?.level ?? 0) + 1;
		}

		const opensList = sibling?.list !== list;
		const fits = opensList
			? own?.id === list.id && own.start === list.start
			: continuesList(block, list);
		if (hasMoved || !fits) {
			delete block.listId;
			delete block.listStart;
			if (list.id !== null) block.listId = list.id;
			if (list.start !== 1) block.listStart = list.start;
		}
		// Right after a list with another start, even a start of 1 has to be spelled out.
		if (sibling && sibling.list.start !== list.start && continuesList(block, sibling.list)) {
			block.listStart = list.start;
		}

		this.#open = [...parents, { list, level: levelOf(block) }];
	}
}
