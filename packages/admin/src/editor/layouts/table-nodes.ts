import { Extension, Node } from "@tiptap/core";
import type { Attribute, Extensions } from "@tiptap/core";
import type { TagParseRule } from "@tiptap/pm/model";
import { tableEditing } from "@tiptap/pm/tables";

import { promptedHeader } from "./header-prompt.js";
import { layoutNodeView } from "./layout-node-view.js";
import { TableView } from "./table-view.js";

const ROLES: Record<string, string> = {
	table: "table",
	tableRow: "row",
	tableCell: "cell",
	tableHeader: "header_cell",
};

/** Pasted HTML may claim any span, and the grid is built in memory. */
const MAX_PASTED_SPAN = 100;

function spanAttribute(name: string): Attribute {
	return {
		default: 1,
		parseHTML: (cell) => {
			const span = Number.parseInt(cell.getAttribute(name) ?? "", 10);
			return span > 1 ? Math.min(span, MAX_PASTED_SPAN) : 1;
		},
		renderHTML: (attributes) => (attributes[name] === 1 ? null : { [name]: attributes[name] }),
	};
}

const IN_CELL = { context: "tableCell//|tableHeader//", priority: 100 };

/** A block that a cell cannot hold would end the table there, so it gives up its text as lines. */
const BLOCKS_IN_CELLS: TagParseRule[] = [
	{ ...IN_CELL, tag: "h1, h2, h3, h4, h5, h6", node: "paragraph" },
	{ ...IN_CELL, tag: "pre", node: "paragraph", preserveWhitespace: "full" },
	{ ...IN_CELL, tag: "ul, ol, li, blockquote, hr", skip: true },
	// By the HTML around it and not the caret: cells that are pasted into a table stay cells.
	{ tag: ":is(td, th) :is(table, tr, td, th)", priority: 100, skip: true },
];

function cell(name: string, tag: string): Node {
	return Node.create({
		name,
		content: "paragraph+",
		isolating: true,
		addAttributes: () => ({ colspan: spanAttribute("colspan"), rowspan: spanAttribute("rowspan") }),
		parseHTML: () => [{ tag }],
		renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes, 0],
	});
}

const Table = Node.create({
	name: "table",
	group: "block",
	content: "tableRow+",
	isolating: true,
	parseHTML: () => [{ tag: "table" }, ...BLOCKS_IN_CELLS],
	renderHTML: () => ["table", ["tbody", 0]],
	addNodeView: () => layoutNodeView(TableView, "tbody"),
});

const TableRow = Node.create({
	name: "tableRow",
	content: "(tableCell | tableHeader)*",
	parseHTML: () => [{ tag: "tr" }],
	renderHTML: () => ["tr", 0],
});

const TableEditing = Extension.create({
	name: "tableEditing",
	extendNodeSchema: ({ name }) => (ROLES[name] ? { tableRole: ROLES[name] } : {}),
	addProseMirrorPlugins: () => [tableEditing({ allowTableNodeSelection: true })],
});

export const tableExtensions: Extensions = [
	Table,
	TableRow,
	cell("tableCell", "td"),
	cell("tableHeader", "th").extend({
		addNodeView:
			() =>
			({ node }) =>
				promptedHeader(node),
	}),
	TableEditing,
];
