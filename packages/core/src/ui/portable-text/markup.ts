import { element, escapeHtml, nest, wrap } from "../html.js";
import type { Attributes, Markup } from "../html.js";
import { identify, isRecord, unbox } from "./nodes.js";
import type { NodeKind } from "./nodes.js";
import { safeHref } from "./normalize.js";

type Fields = Record<string, unknown>;

/** The one definition of a node's HTML, for the string renderer and the components alike. */
export type MarkupOf = (node: Fields, extra?: Attributes) => Markup;

const NOTHING: Markup = { open: "", close: "" };
const IMAGE_ALIGNMENT = /^(?:left|center|right|wide|full)$/;
const HEADING = /^h[1-6]$/;

function alignment({ textAlign }: Fields): Attributes {
	const isAligned = textAlign === "center" || textAlign === "right" || textAlign === "justify";
	return isAligned ? { class: `has-text-align-${textAlign}` } : {};
}

export function blockMarkup(node: Fields, extra?: Attributes): Markup {
	const { style, children } = node;
	if (style !== "blockquote") {
		const tag = typeof style === "string" && HEADING.test(style) ? style : "p";
		return element(tag, alignment(node), extra);
	}
	const quote = element("blockquote", {}, extra);
	const hasParagraphs = Array.isArray(children) && children[0]?._type === "block";
	return hasParagraphs ? quote : nest(quote, element("p", alignment(node)));
}

function listMarkup({ listItem, start }: Fields, extra?: Attributes): Markup {
	return listItem === "number"
		? element("ol", start === 1 ? {} : { start }, extra)
		: element("ul", {}, extra);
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

export function codeMarkup({ code, language, filename }: Fields, extra?: Attributes): Markup {
	if (typeof code !== "string") return NOTHING;
	// A space would let the language name any class of the theme's.
	const name = typeof language === "string" ? language.trim().replaceAll(/\s+/g, "-") : "";
	const attributes = name === "" ? {} : { class: `language-${name}` };
	const caption =
		typeof filename === "string" && filename !== ""
			? wrap(element("div", { class: "emdash-code-filename" }), escapeHtml(filename))
			: "";
	const listing = nest(
		element("pre", { ...attributes, tabindex: "0" }),
		element("code", attributes),
	);
	const root = element("div", { class: "emdash-code" }, extra);
	return { open: root.open + caption + wrap(listing, escapeHtml(code)), close: root.close };
}

export function breakMarkup({ style }: Fields, extra?: Attributes): Markup {
	return style === "dots" || style === "space"
		? element("div", { class: `emdash-break emdash-break--${style}`, role: "separator" }, extra)
		: element("hr", { class: "emdash-break" }, extra);
}

/** `withCurrentImages` has put the attributes of the `<img>` on the node, unless it has no source. */
export function imageMarkup(node: Fields, extra?: Attributes): Markup {
	const img: unknown = Reflect.get(node, Symbol.for("emdash.img"));
	if (!isRecord(img)) return NOTHING;
	const { alignment: side, caption } = node;
	const isAligned = typeof side === "string" && IMAGE_ALIGNMENT.test(side);
	const name = isAligned ? `emdash-image emdash-image--align-${side}` : "emdash-image";
	const figure = element("figure", { class: name }, extra);
	const below =
		typeof caption === "string" && caption !== ""
			? wrap(element("figcaption"), escapeHtml(caption))
			: "";
	return { open: figure.open + element("img", img).open + below, close: figure.close };
}

const TYPES = new Map([
	["image", imageMarkup],
	["code", codeMarkup],
	["break", breakMarkup],
]);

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
	type: (name) => TYPES.get(name),
	mark: (name) => MARKS.get(name),
	block: () => blockMarkup,
	list: () => listMarkup,
	listItem: () => (node, extra) => element("li", alignment(node), extra),
	text: () => (node) => ({ open: escapeHtml(String(node.text)), close: "" }),
	hardBreak: () => tagMarkup("br"),
};

/** Whether the name is one of ours. A site's `unknownMark` and its like serve the others. */
export function isBuiltIn(kind: NodeKind, name: string): boolean {
	if (kind === "block") return name === "normal" || name === "blockquote" || HEADING.test(name);
	if (kind === "list" || kind === "listItem") return name === "bullet" || name === "number";
	return BY_KIND[kind](name) !== undefined;
}

/** An unknown style is a paragraph, an unknown mark is its text, and an unknown type is nothing. */
export function builtInMarkup(node: Fields, extra?: Attributes): Markup {
	const { kind, name } = identify(node);
	return BY_KIND[kind](name)?.(unbox(node), extra) ?? NOTHING;
}
