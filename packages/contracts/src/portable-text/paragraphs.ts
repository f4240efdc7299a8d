import { isRecord } from "../record.js";
import type { PortableTextBlock } from "./types.js";

const BLANK_LINE = "\n\n";

export function textToParagraphs(text: string): PortableTextBlock[] {
	return text.split(BLANK_LINE).map((paragraph, index) => ({
		_type: "block",
		_key: `p${index}`,
		style: "normal",
		markDefs: [],
		children: [{ _type: "span", _key: `p${index}-0`, text: paragraph, marks: [] }],
	}));
}

function saysNothing(properties: object): boolean {
	return Object.values(properties).every(
		(value) => value === null || (Array.isArray(value) && value.length === 0),
	);
}

function bareText(span: unknown): string | undefined {
	if (!isRecord(span)) return undefined;
	const { _type, _key, text, ...rest } = span;
	return _type === "span" && typeof text === "string" && saysNothing(rest) ? text : undefined;
}

function bareParagraph(block: PortableTextBlock): string | undefined {
	const { _type, _key, style = "normal", children, ...rest } = block;
	if (_type !== "block" || style !== "normal" || !saysNothing(rest)) return undefined;
	const spans = Array.isArray(children) ? children.map(bareText) : [undefined];
	return spans.includes(undefined) ? undefined : spans.join("");
}

/** The text that gives these very paragraphs again. There is none for anything with formatting. */
export function paragraphsToText(blocks: readonly PortableTextBlock[]): string | undefined {
	const paragraphs = blocks.map(bareParagraph);
	const text = paragraphs.join(BLANK_LINE);
	const again = text.split(BLANK_LINE);
	return paragraphs.every((paragraph, index) => paragraph === again[index]) ? text : undefined;
}
