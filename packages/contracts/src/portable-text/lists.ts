import type { PortableTextBlock } from "./types.js";

/** What the items of one list share. */
export interface List {
	kind: "bullet" | "number";
	start: number;
	id: string | null;
}

/** Deeper items become siblings, so that no stored value can exhaust the stack. */
const MAX_DEPTH = 32;

function ownStart({ listItem, listStart }: PortableTextBlock): number | undefined {
	return listItem === "number" && Number.isSafeInteger(listStart) ? Number(listStart) : undefined;
}

/** The list that this block opens when it comes first. Unknown kinds show as bullets. */
export function listOf(block: PortableTextBlock): List | undefined {
	if (typeof block.listItem !== "string" || block.listItem === "") return undefined;
	return {
		kind: block.listItem === "number" ? "number" : "bullet",
		start: ownStart(block) ?? 1,
		id: typeof block.listId === "string" ? block.listId : null,
	};
}

/** An item joins the list before it unless it names another kind, id or start. */
export function continuesList(block: PortableTextBlock, list: List): boolean {
	const own = listOf(block);
	return (
		own?.kind === list.kind &&
		(own.id ?? list.id) === list.id &&
		(ownStart(block) ?? list.start) === list.start
	);
}

export function levelOf({ level }: PortableTextBlock): number {
	return typeof level === "number" && level >= 1 ? level : 1;
}

/**
 * How deep an item sits, given the levels of the items still open above it. Stored levels may skip
 * numbers, so only their order counts.
 */
export function depthOf(level: number, openLevels: readonly number[]): number {
	return Math.min(openLevels.filter((open) => open < level).length + 1, MAX_DEPTH);
}
