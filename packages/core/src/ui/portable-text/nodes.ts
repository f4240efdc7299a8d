/** A node of the tree that is rendered. Its shapes are those of `astro-portabletext`. */
export interface RenderNode {
	_type: string;
	children?: RenderNode[];
	[property: string]: unknown;
}

/** The `components` entry that decides how a node is rendered. */
export type NodeKind = "type" | "block" | "list" | "listItem" | "mark" | "text" | "hardBreak";

export type ListNestingMode = "html" | "direct";

/**
 * Holds a custom block that has `children` of its own, which `astro-portabletext` would take for a
 * paragraph.
 */
export const BOXED_TYPE = "@boxed";

export function isRecord(value: unknown): value is Record<string, unknown> {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function identify(node: Record<string, unknown>): { kind: NodeKind; name: string } {
	switch (node._type) {
		case "@text":
			return { kind: node.text === "\n" ? "hardBreak" : "text", name: "" };
		case "@span":
			return { kind: "mark", name: String(node.markType) };
		case "@list":
			return { kind: "list", name: String(node.listItem) };
		case "block":
			return typeof node.listItem === "string"
				? { kind: "listItem", name: node.listItem }
				: { kind: "block", name: String(node.style) };
		default:
			return { kind: "type", name: String(unbox(node)._type) };
	}
}

export function unbox(node: Record<string, unknown>): Record<string, unknown> {
	return node._type === BOXED_TYPE && isRecord(node.value) ? node.value : node;
}
