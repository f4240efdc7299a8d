import { extraDigitsOf } from "#for-ui/block-values";

import { element, escapeHtml, nest, NOTHING } from "../html.js";
import type { Attributes, Markup } from "../html.js";
import { isContainer } from "./containers.js";
import { alignment } from "./css-values.js";
import { LEAVES } from "./leaves.js";
import { FRAME_STYLE, identify, isRecord, recordsIn, textIn, unbox } from "./nodes.js";
import type { Fields, MarkupOf, NodeKind } from "./nodes.js";
import { safeHref } from "./normalize.js";

const HEADING = /^h[1-6]$/;

function holdsBlocks({ children }: Fields): boolean {
	return Array.isArray(children) && children[0]?._type === "block";
}

/** An item with a style holds its block, which then has the anchor. */
function textAttributes(node: Fields): Attributes {
	return { ...alignment(node), id: holdsBlocks(node) ? undefined : textIn(node.anchor) };
}

export function blockMarkup(node: Fields, extra?: Attributes): Markup {
	const { style } = node;
	if (style !== "blockquote") {
		const tag = typeof style === "string" && HEADING.test(style) ? style : "p";
		return element(tag, textAttributes(node), extra);
	}
	const quote = element("blockquote", {}, extra);
	return holdsBlocks(node) ? quote : nest(quote, element("p", textAttributes(node)));
}

function listMarkup({ listItem, start, children }: Fields, extra?: Attributes): Markup {
	if (listItem !== "number") return element("ul", {}, extra);
	const items = recordsIn(children).filter(({ _type }) => _type !== "@list");
	const digits = extraDigitsOf(typeof start === "number" ? start : 1, items.length);
	const room = digits > 0 && {
		class: "emdash-long-numbers",
		style: `--emdash-extra-digits:${digits}`,
	};
	return element("ol", { start: start === 1 ? undefined : start, ...room }, extra);
}

export function linkMarkup({ markDef }: Fields, extra?: Attributes): Markup {
	const link = isRecord(markDef) ? markDef : {};
	const href = safeHref(link.href);
	const opensTab = Boolean(link.blank) && !href.startsWith("#");
	const tab = opensTab && { target: "_blank", rel: "noopener noreferrer" };
	return element("a", { href, ...tab }, extra);
}

function tagMarkup(tag: string): MarkupOf {
	return (_node, extra) => element(tag, {}, extra);
}

export const underlineMarkup = tagMarkup("u");
export const strikeThroughMarkup = tagMarkup("s");
export const superscriptMarkup = tagMarkup("sup");
export const subscriptMarkup = tagMarkup("sub");

const MARKS = new Map([
	["strong", tagMarkup("strong")],
	["em", tagMarkup("em")],
	["code", tagMarkup("code")],
	["underline", underlineMarkup],
	["strike-through", strikeThroughMarkup],
	["superscript", superscriptMarkup],
	["subscript", subscriptMarkup],
	["link", linkMarkup],
]);

const BY_KIND: Record<NodeKind, (name: string) => MarkupOf | undefined> = {
	type: (name) => LEAVES.get(name),
	mark: (name) => MARKS.get(name),
	block: (name) => (name === FRAME_STYLE ? (node) => node.markup as Markup : blockMarkup),
	list: () => listMarkup,
	listItem: () => (node, extra) => element("li", textAttributes(node), extra),
	text: () => (node) => ({ open: escapeHtml(String(node.text)), close: "" }),
	hardBreak: () => tagMarkup("br"),
};

/** Whether the name is one of ours. A site's `unknownMark` and its like serve the others. */
export function isBuiltIn(kind: NodeKind, name: string): boolean {
	if (kind === "block") return name === "normal" || name === "blockquote" || HEADING.test(name);
	if (kind === "list" || kind === "listItem") return name === "bullet" || name === "number";
	if (kind === "type" && isContainer(name)) return true;
	return BY_KIND[kind](name) !== undefined;
}

/** An unknown style is a paragraph, an unknown mark is its text, and an unknown type is nothing. */
export function builtInMarkup(node: Fields, extra?: Attributes): Markup {
	const { kind, name } = identify(node);
	return BY_KIND[kind](name)?.(unbox(node), extra) ?? NOTHING;
}
