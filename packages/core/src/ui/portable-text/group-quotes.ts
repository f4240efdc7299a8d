import type { RenderNode } from "./nodes.js";

function isQuote(node: RenderNode | undefined): boolean {
	return node?._type === "block" && node.style === "blockquote";
}

/** Makes adjacent quote blocks the paragraphs of one. A lone quote stays as it is. */
export function groupQuotes(nodes: readonly RenderNode[]): RenderNode[] {
	const grouped: RenderNode[] = [];
	for (const [index, node] of nodes.entries()) {
		const followsQuote = isQuote(nodes[index - 1]);
		if (!isQuote(node) || !(followsQuote || isQuote(nodes[index + 1]))) {
			grouped.push(node);
			continue;
		}
		if (!followsQuote) {
			grouped.push({ _type: "block", _key: node._key, style: "blockquote", children: [] });
		}
		grouped.at(-1)?.children?.push({ ...node, style: "normal" });
	}
	return grouped;
}
