// Says what a block holds besides its words, by the names that the editor uses.

import { isRecord, ownValue } from "@emdash-cms/contracts";

import { type Block, itemsAt, textAt } from "../../editor/cards/block.js";
import { m } from "../../messages/index.js";

const { cards, editor, layouts } = m;

const BLOCK_NAMES = {
	image: cards.image.name,
	gallery: cards.gallery.name,
	embed: cards.embed.name,
	button: cards.button.name,
	buttons: cards.buttons.name,
	file: cards.file.name,
	htmlBlock: cards.html.name,
	break: cards.divider.name,
	code: cards.code.name,
	table: layouts.table.name,
	columns: layouts.columns.name,
	cover: layouts.cover.name,
	pullquote: layouts.pullquote.name,
};

const MARK_NAMES = {
	strong: editor.bold,
	em: editor.italic,
	underline: editor.underline,
	"strike-through": editor.strike,
	code: editor.code,
	superscript: editor.superscript,
	subscript: editor.subscript,
};

/** Values that need no label, by `property=value`. */
const CHOICES: Record<string, string> = {
	...Object.fromEntries(
		[1, 2, 3, 4, 5, 6].map((level) => [`style=h${level}`, editor.heading(level)]),
	),
	"style=blockquote": editor.quote,
	"listItem=bullet": editor.bulletList,
	"listItem=number": editor.numberedList,
	"hasHeaderRow=true": layouts.table.headerRow,
	"blank=true": editor.linkNewTab,
};

/** A property's label, and those of its values. Any other shows as it is stored. */
const PROPERTIES: Record<string, [string, Record<string, string>?]> = {
	textAlign: [editor.textAlignment, editor.textAlignments],
	alignment: [cards.image.alignment, cards.image.alignments],
	style: [cards.button.style, { ...cards.button.styles, ...cards.divider.styles }],
	layout: [cards.buttons.layout, cards.buttons.layouts],
	level: [m.history.listLevel],
	listStart: [m.history.listStart],
	href: [editor.link],
	url: [cards.address],
	alt: [m.history.altText],
	caption: [cards.caption],
	filename: [cards.code.filename],
	language: [cards.code.language],
	columns: [cards.gallery.columns],
	text: [cards.button.text],
	html: [cards.html.source],
	displayWidth: [cards.image.width],
	displayHeight: [cards.image.height],
	backgroundImage: [layouts.cover.image],
	backgroundVideo: [layouts.cover.video],
	overlayColor: [layouts.cover.color],
	overlayOpacity: [layouts.cover.opacity],
	minHeight: [layouts.cover.height, layouts.cover.heights],
};

const UNSHOWN = new Set(["_key", "_type", "listId", "blurhash", "dominantColor"]);
const DEFAULTS = new Set(["style=normal", "level=1"]);
const MOST_LETTERS = 120;

function brief(text: string): string {
	const letters = Array.from(text.trim());
	return letters.length > MOST_LETTERS
		? `${letters.slice(0, MOST_LETTERS).join("")}…`
		: text.trim();
}

export function nameOf(block: Block): string {
	const type = textAt(block, "_type");
	return ownValue(BLOCK_NAMES, type) ?? cards.unknown.name(type || cards.unknown.noType);
}

export function marksOf({ marks }: Block): string[] {
	return Array.isArray(marks) ? marks.filter((mark) => typeof mark === "string") : [];
}

function describeValue(name: string, value: string): string[] {
	if (DEFAULTS.has(`${name}=${value}`)) return [];
	const [label, values = {}] = ownValue(PROPERTIES, name) ?? [name];
	const choice = ownValue(CHOICES, `${name}=${value}`);
	return [choice ?? m.history.setting(label, ownValue(values, value) ?? brief(value))];
}

function describeMarks(span: Block, definitions: Block[]): string[] {
	return marksOf(span).map((mark) => {
		const type = definitions.find(({ _key }) => _key === mark)?._type;
		const other = type === "link" ? editor.link : typeof type === "string" ? type : mark;
		return m.history.marked(ownValue(MARK_NAMES, mark) ?? other, brief(textAt(span, "text")));
	});
}

function describe(value: unknown, name: string, definitions: Block[]): string[] {
	if (value === null || value === undefined) return [];
	if (Array.isArray(value)) return value.flatMap((each) => describe(each, name, definitions));
	if (!isRecord(value)) {
		return describeValue(name, typeof value === "string" ? value : JSON.stringify(value));
	}
	return value._type === "span" ? describeMarks(value, definitions) : settingsOf(value);
}

/** Its own settings and marks, and those of all that it holds. */
export function settingsOf(block: Block): string[] {
	const definitions = itemsAt(block, "markDefs");
	return Object.entries(block).flatMap(([name, value]) =>
		UNSHOWN.has(name) ? [] : describe(value, name, definitions),
	);
}
