import { listOf } from "./lists.js";
import type { PortableTextBlock } from "./types.js";

/** The style that the editor shows. Any that it has no node for looks like a plain paragraph. */
export function shownStyle(block: PortableTextBlock): string {
	if (typeof block.style === "string" && /^h[1-6]$/.test(block.style)) return block.style;
	return block.style === "blockquote" && !listOf(block) ? "blockquote" : "normal";
}
