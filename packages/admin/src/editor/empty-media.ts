import { collect, type Field, ownValue, type Values } from "@emdash-cms/contracts";
import { portableTextToPlainText } from "@emdash-cms/contracts/portable-text";

import { type Block, itemsAt, textAt } from "./cards/block.js";
import { addressesOf } from "./image-block.js";

const lacks = (block: Block, name: string): boolean => textAt(block, name).trim() === "";

/** Not with the cards, since the form publishes without loading the editor. */
const IS_EMPTY = {
	image: (block: Block): boolean => !addressesOf("", block).some(Boolean),
	gallery: (block: Block): boolean => itemsAt(block, "images").length === 0,
	embed: (block: Block): boolean => lacks(block, "url") && lacks(block, "html"),
	file: (block: Block): boolean => lacks(block, "url"),
};

export interface EmptyMedia {
	type: keyof typeof IS_EMPTY;
	/** The label of the field that holds it. */
	field: string;
	/** The last words before it, to find it by. */
	after: string;
}

const MOST_WORDS = 6;
const MOST_LETTERS = 50;

function isMedia(type: string): type is EmptyMedia["type"] {
	return ownValue(IS_EMPTY, type) !== undefined;
}

/** In reading order, with columns and covers replaced by what they hold. */
function innermost(blocks: Block[]): Block[] {
	return blocks.flatMap((block) => {
		if (block._type === "cover") return innermost(itemsAt(block, "content"));
		if (block._type !== "columns") return [block];
		return itemsAt(block, "columns").flatMap((column) => innermost(itemsAt(column, "content")));
	});
}

function endOf(text: string): string {
	const words = text.trim().split(/\s+/);
	const end = Array.from(words.slice(-MOST_WORDS).join(" ")).slice(-MOST_LETTERS).join("");
	return end === words.join(" ") ? end : `…${end}`;
}

/** The media blocks of an entry that have nothing to show, and so will be missing from its page. */
export function findEmptyMedia(fields: readonly Field[], values: Values): EmptyMedia[] {
	return collect(fields, values, (content, field, [slug]) => {
		if (field.type !== "portableText") return [];
		const label = fields.find((each) => each.slug === slug)?.label ?? field.slug;
		let text = "";
		return innermost(itemsAt({ content }, "content")).flatMap((block) => {
			const type = textAt(block, "_type");
			if (isMedia(type) && IS_EMPTY[type](block)) return { type, field: label, after: endOf(text) };
			text = portableTextToPlainText([{ ...block, _type: type }]).trim() || text;
			return [];
		});
	});
}
