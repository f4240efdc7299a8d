import { isRecord, ownValue } from "../record.js";

type Node = Record<string, unknown>;

/** The prose of one block, a piece per paragraph. Pieces that are not strings are skipped. */
type TextOf = (block: Node, nested: (blocks: unknown) => unknown[]) => unknown[];

/** Blocks nest through columns and covers. Past this depth a value can only be an attack. */
const MAX_DEPTH = 32;

function records(value: unknown): Node[] {
	return Array.isArray(value) ? value.filter(isRecord) : [];
}

function spanText(spans: unknown): string {
	return records(spans)
		.map((span) => (typeof span.text === "string" ? span.text : " "))
		.join("");
}

function imageText(image: Node): unknown[] {
	return [image.alt, image.caption];
}

function htmlText(html: unknown): string {
	if (typeof html !== "string") return "";
	return html
		.replaceAll(/<(script|style)\b.*?(?:<\/\1\s*>|$)|<!--.*?(?:-->|$)/gis, " ")
		.replaceAll(/<\/?(?:a|b|i|u|s|em|strong|span|code|sub|sup|mark)(?:\s[^<>]*)?>/gi, "")
		.replaceAll(/<[^<>]*>/g, " ")
		.replaceAll(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]+));/gi, decodeEntity)
		.replaceAll(/\s+/g, " ");
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

function decodeEntity(entity: string, decimal?: string, hex?: string, name?: string): string {
	if (name) return ownValue(ENTITIES, name) ?? entity;
	const codePoint = decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16);
	return codePoint > 0 && codePoint <= 0x10_ff_ff ? String.fromCodePoint(codePoint) : " ";
}

const TEXT_OF: Record<string, TextOf> = {
	block: (block) => [spanText(block.children)],
	button: (button) => [button.text],
	buttons: (group) => records(group.buttons).map((button) => button.text),
	code: (code) => [code.code],
	columns: (group, nested) => records(group.columns).flatMap((column) => nested(column.content)),
	cover: (cover, nested) => nested(cover.content),
	embed: (embed) => [embed.caption],
	file: (file) => [file.filename],
	gallery: (gallery) => records(gallery.images).flatMap(imageText),
	htmlBlock: (block) => [htmlText(block.html)],
	image: imageText,
	pullquote: (quote) => [quote.text, quote.citation],
	table: (table) =>
		records(table.rows).map((row) =>
			records(row.cells)
				.map((cell) => spanText(cell.content))
				.join(" "),
		),
};

function pieces(blocks: unknown, depth: number): unknown[] {
	if (depth > MAX_DEPTH) return [];
	return records(blocks).flatMap((block) => {
		const textOf = typeof block._type === "string" ? ownValue(TEXT_OF, block._type) : undefined;
		return textOf?.(block, (nested) => pieces(nested, depth + 1)) ?? [];
	});
}

/**
 * The prose of rich text, a line per paragraph, with no keys, URLs or markup. Malformed nodes and
 * unknown block types add nothing.
 */
export function portableTextToPlainText(blocks: unknown): string {
	return pieces(blocks, 0)
		.map((piece) => (typeof piece === "string" ? piece.trim() : ""))
		.filter((piece) => piece !== "")
		.join("\n");
}
