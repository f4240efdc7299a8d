import type { ListNestingMode, RenderNode } from "./nodes.js";

/** Deeper items become siblings, as they do in the editor. */
const MAX_DEPTH = 32;

interface Counter {
	start: number;
	next: number;
}

interface OpenList {
	kind: unknown;
	id: string | undefined;
	counter: Counter;
	/** The list's children, then those of its latest item, and that item's stored level. */
	items: RenderNode[];
	itemChildren: RenderNode[];
	level: number;
}

function startOf({ listItem, listStart }: RenderNode): number | undefined {
	return listItem === "number" && Number.isSafeInteger(listStart) ? Number(listStart) : undefined;
}

function idOf({ listId }: RenderNode): string | undefined {
	return typeof listId === "string" ? listId : undefined;
}

function continues(block: RenderNode, { kind, id, counter }: OpenList): boolean {
	return (
		block.listItem === kind &&
		(idOf(block) ?? id) === id &&
		(startOf(block) ?? counter.start) === counter.start
	);
}

/** A styled item holds its block, so that a nested list follows the heading and is not inside it. */
function itemChildren(block: RenderNode): RenderNode[] {
	if (block.style === "normal") return [...(block.children ?? [])];
	return [{ ...block, listItem: undefined }];
}

/**
 * Nests list items under `@list` nodes. The toolkit's `nestLists` is not used because it knows no
 * list ids or starts, and ends the outer list where a nested one changes kind.
 */
export function groupLists(blocks: readonly RenderNode[], mode: ListNestingMode): RenderNode[] {
	const nodes: RenderNode[] = [];
	const counters = new Map<string, Counter>();
	let open: OpenList[] = [];

	function counterFor(block: RenderNode): Counter {
		const start = startOf(block) ?? 1;
		const id = block.listItem === "number" && open.length === 0 ? idOf(block) : undefined;
		const earlier = id === undefined ? undefined : counters.get(id);
		if (earlier && (start === 1 || start === earlier.start)) return earlier;
		const counter = { start, next: start };
		if (id !== undefined) counters.set(id, counter);
		return counter;
	}

	function openList(block: RenderNode): Omit<OpenList, "itemChildren" | "level"> {
		const counter = counterFor(block);
		const items: RenderNode[] = [];
		const parent = open.at(-1);
		((mode === "direct" ? parent?.items : parent?.itemChildren) ?? nodes).push({
			_type: "@list",
			_key: typeof block._key === "string" ? `${block._key}-list` : undefined,
			mode,
			level: open.length + 1,
			listItem: block.listItem,
			start: counter.next,
			children: items,
		});
		return { kind: block.listItem, id: idOf(block), counter, items };
	}

	for (const block of blocks) {
		if (block._type !== "block" || block.listItem === undefined) {
			open = [];
			nodes.push(block);
			continue;
		}
		// Stored levels may skip numbers, so only their order counts.
		const level = Number(block.level);
		const parents = open.filter((list) => list.level < level).slice(0, MAX_DEPTH - 1);
		const sibling = open[parents.length];
		open = parents;

		const list = sibling && continues(block, sibling) ? sibling : openList(block);
		const children = itemChildren(block);
		list.items.push({ ...block, style: "normal", children });
		list.counter.next += 1;
		open.push({ ...list, itemChildren: children, level });
	}
	return nodes;
}
