import { isRecord } from "../record.js";
import { inlineToPortableText, showsSameInline } from "./inline-to-portable-text.js";
import { isTextBlock } from "./inline-to-prosemirror.js";
import { createBlockKey, isStandInKey, KeyScope } from "./keys.js";
import { ListWriter } from "./list-writer.js";
import type { ListPlace } from "./list-writer.js";
import type { List } from "./lists.js";
import { shownStyle } from "./styles.js";
import type { PortableTextBlock, ProseMirrorDocument, ProseMirrorNode } from "./types.js";

/** The containers around a node, which Portable Text records on each block instead. */
interface Surroundings {
	isQuoted: boolean;
	place?: ListPlace;
}

interface Leaf extends Surroundings {
	node: ProseMirrorNode;
}

function isText(node: ProseMirrorNode): boolean {
	if (node.type === "paragraph" || node.type === "heading") return true;
	return node.type !== "codeBlock" && !!node.content?.some((child) => child.type === "text");
}

function listOfNode({ type, attrs }: ProseMirrorNode): List | undefined {
	if (type !== "bulletList" && type !== "orderedList" && type !== "taskList") return undefined;
	const isNumbered = type === "orderedList";
	return {
		kind: isNumbered ? "number" : "bullet",
		start: isNumbered && Number.isSafeInteger(attrs?.start) ? Number(attrs?.start) : 1,
		id: typeof attrs?.listId === "string" ? attrs.listId : null,
	};
}

/** A list item is one block, so its further paragraphs become further lines. */
function joinParagraphs(nodes: readonly ProseMirrorNode[]): ProseMirrorNode[] {
	const joined: ProseMirrorNode[] = [];
	for (const node of nodes) {
		const last = joined.at(-1);
		if (last && isText(last) && isText(node)) {
			const content = [...(last.content ?? []), { type: "hardBreak" }, ...(node.content ?? [])];
			joined[joined.length - 1] = { ...last, content };
		} else {
			joined.push(node);
		}
	}
	return joined;
}

function flatten(nodes: readonly ProseMirrorNode[], around: Surroundings): Leaf[] {
	return nodes.flatMap((node): Leaf[] => {
		if (!node.content || node.type === "codeBlock" || isText(node)) return [{ ...around, node }];
		const list = listOfNode(node);
		if (list) {
			const place = { list, depth: (around.place?.depth ?? 0) + 1 };
			const contents = node.content.flatMap((item) => joinParagraphs(item.content ?? []));
			return flatten(contents, { ...around, place });
		}
		const isQuoted = around.isQuoted || node.type === "blockquote";
		return flatten(node.content, { ...around, isQuoted });
	});
}

function storedOf(node: ProseMirrorNode): { block?: unknown; depth?: unknown } {
	return isRecord(node.attrs?.stored) ? node.attrs.stored : {};
}

function styleOf({ node, isQuoted }: Leaf): string {
	if (node.type !== "heading") return isQuoted ? "blockquote" : "normal";
	const style = `h${Number(node.attrs?.level)}`;
	return /^h[1-6]$/.test(style) ? style : "h1";
}

function textBlock(leaf: Leaf, key: string, lists: ListWriter): PortableTextBlock {
	const { node, place } = leaf;
	const { block: stored, depth } = storedOf(node);
	const previous = isTextBlock(stored) ? stored : undefined;
	const block: PortableTextBlock = { _type: "block", ...previous };

	if (place) {
		lists.place(block, place, depth);
	} else {
		lists.close();
		if (depth) for (const name of ["listItem", "level", "listId", "listStart"]) delete block[name];
	}

	const style = styleOf(leaf);
	if (!previous || shownStyle(previous) !== style || shownStyle(block) !== style) {
		block.style = style;
	}
	if (typeof node.attrs?.textAlign === "string") block.textAlign = node.attrs.textAlign;

	const content = node.content ?? [];
	const isOriginal = isStandInKey(key) || key === previous?._key;
	if (previous && isOriginal && showsSameInline(content, previous)) return block;
	const prefix = isStandInKey(key) ? key.replace(":", "") : key;
	return { ...block, ...inlineToPortableText(content, prefix, previous) };
}

function codeBlock(node: ProseMirrorNode, stored: unknown): PortableTextBlock {
	const block: PortableTextBlock = {
		...(isRecord(stored) && stored._type === "code" && stored),
		_type: "code",
		code: (node.content ?? []).map((child) => child.text ?? "\n").join(""),
	};
	for (const name of ["language", "filename"]) {
		const value = node.attrs?.[name];
		if (typeof value === "string") block[name] = value;
		else if (typeof block[name] === "string") delete block[name];
	}
	return block;
}

function objectBlock(node: ProseMirrorNode): PortableTextBlock {
	// The editor vouches for nothing in a stored block: it goes back as it came, however malformed.
	const stored = storedOf(node).block as PortableTextBlock | undefined;
	if (node.type === "codeBlock") return codeBlock(node, stored);
	if (stored !== undefined) return stored;
	if (node.type === "horizontalRule") return { _type: "break", style: "lineBreak" };

	const { src, alt, title } = node.attrs ?? {};
	if (node.type !== "image" || typeof src !== "string") return { ...node.attrs, _type: node.type };
	return {
		_type: "image",
		asset: { _ref: src, url: src },
		...(typeof alt === "string" && { alt }),
		...(typeof title === "string" && { caption: title }),
	};
}

/**
 * Converts a TipTap document to rich text for storage. Blocks that came from
 * `portableTextToProsemirror` and were not edited come back deep-equal; nodes with no `key`
 * attribute, or a repeated one, get a fresh key.
 */
export function prosemirrorToPortableText(
	doc: ProseMirrorDocument | ProseMirrorNode | null | undefined,
): PortableTextBlock[] {
	const nodes = doc?.content ?? [];
	const only = nodes.length === 1 ? nodes[0] : undefined;
	if (only?.type === "paragraph" && !only.content?.length && !storedOf(only).block) return [];

	const keys = new KeyScope();
	const lists = new ListWriter();
	return flatten(nodes, { isQuoted: false }).map((leaf) => {
		const key = keys.claim(leaf.node.attrs?.key) ?? createBlockKey();
		let block: PortableTextBlock;
		if (isText(leaf.node)) {
			block = textBlock(leaf, key, lists);
		} else {
			lists.close();
			block = objectBlock(leaf.node);
		}
		return isStandInKey(key) || !isRecord(block) ? block : { ...block, _key: key };
	});
}
