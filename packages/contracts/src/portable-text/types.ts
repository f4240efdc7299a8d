import type { TypedObject } from "@portabletext/types";

/** One top-level node of rich text. Unknown types and properties are content too, and are kept. */
export interface PortableTextBlock extends TypedObject {
	[property: string]: unknown;
}

export interface PortableTextSpan {
	_type: "span";
	_key?: string;
	text: string;
	/** Decorator names, or the keys of the block's `markDefs`. */
	marks?: string[];
	[property: string]: unknown;
}

/** A mark that carries data, such as a link. */
export interface PortableTextMarkDef {
	_type: string;
	_key: string;
	[property: string]: unknown;
}

/** A paragraph, a heading, a paragraph of a quote or a list item. */
export interface PortableTextTextBlock extends PortableTextBlock {
	_type: "block";
	/** Spans, and inline objects of any other type. */
	children: (PortableTextSpan | PortableTextBlock)[];
	markDefs?: PortableTextMarkDef[];
	style?: string;
	listItem?: string;
	level?: number;
	/** Lists that share an id are one list, whose numbering resumes after an interruption. */
	listId?: string;
	listStart?: number;
	textAlign?: string;
}

export interface ProseMirrorMark {
	type: string;
	attrs?: Record<string, unknown>;
}

export interface ProseMirrorNode {
	type: string;
	attrs?: Record<string, unknown>;
	content?: ProseMirrorNode[];
	marks?: ProseMirrorMark[];
	text?: string;
}

export interface ProseMirrorDocument {
	type: "doc";
	content: ProseMirrorNode[];
}
