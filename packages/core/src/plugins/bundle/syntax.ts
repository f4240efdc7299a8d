import { type AnyNode, parse } from "acorn";
import { full } from "acorn-walk";

/** Every node of a module. It fails on what is not JavaScript. */
export function nodesOf(code: string): AnyNode[] {
	const nodes: AnyNode[] = [];
	full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), (node) => nodes.push(node));
	return nodes;
}

/** The text of a string, or of a template up to its first gap. */
export function textOf(node: AnyNode | null | undefined): string | undefined {
	if (node?.type === "TemplateLiteral") return node.quasis[0]?.value.cooked ?? undefined;
	return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** The modules that the code imports. */
export function importsIn(nodes: readonly AnyNode[]): string[] {
	const named = nodes.flatMap((node) => ("source" in node ? (textOf(node.source) ?? []) : []));
	return [...new Set(named)];
}
