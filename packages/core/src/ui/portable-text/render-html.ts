import { buildMarksTree } from "@portabletext/toolkit";

import { wrap } from "../html.js";
import { groupLists } from "./group-lists.js";
import { groupQuotes } from "./group-quotes.js";
import { builtInMarkup } from "./markup.js";
import type { ListNestingMode, RenderNode } from "./nodes.js";
import { normalize } from "./normalize.js";

/** The top-level nodes of a value. They are copies: rendering never touches the value itself. */
export function toRenderNodes(value: unknown, mode: ListNestingMode): RenderNode[] {
	return groupQuotes(groupLists(normalize(value), mode));
}

/** The children that `astro-portabletext` would render, with a block's spans nested by mark. */
export function childrenOf(node: RenderNode): RenderNode[] {
	if (node._type !== "block") return node.children ?? [];
	// `normalize` has made the block what the toolkit expects.
	return buildMarksTree(node as never) as RenderNode[];
}

export function renderHtml(node: RenderNode): string {
	return wrap(builtInMarkup(node), childrenOf(node).map(renderHtml).join(""));
}
