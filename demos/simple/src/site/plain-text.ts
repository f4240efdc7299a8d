import type { PortableTextBlock } from "emdash";

const WORDS_PER_MINUTE = 230;
const OPENING_LENGTH = 180;
// Chinese and Japanese put no spaces between words, which average about two characters.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu;

function textOf({ children }: PortableTextBlock): string {
	const spans: ({ text?: unknown } | null)[] = Array.isArray(children) ? children : [];
	return spans.map((span) => (typeof span?.text === "string" ? span.text : "")).join("");
}

/** The first paragraph, cut at a word if it is long. */
export function opening(blocks: readonly PortableTextBlock[]): string {
	const first = blocks.find(
		(block) => (block.style ?? "normal") === "normal" && textOf(block).trim() !== "",
	);
	const characters = Array.from(first ? textOf(first).trim() : "");
	const text = characters.slice(0, OPENING_LENGTH).join("");
	return characters.length > OPENING_LENGTH ? `${text.replace(/[\s,.;:]+\S{0,20}$/u, "")}…` : text;
}

/** Zero when there is nothing to read. */
export function readingMinutes(blocks: readonly PortableTextBlock[]): number {
	const words = blocks.map(textOf).join(" ").match(WORD)?.length ?? 0;
	return Math.ceil(words / WORDS_PER_MINUTE);
}
