import type { Node } from "@tiptap/pm/model";
import type { NodeView } from "@tiptap/pm/view";

import { m } from "../../messages/index.js";

/**
 * A header cell that shows a prompt while it is blank. The prompt is real text, so that screen
 * readers name the header by it, and lies outside the cell's content, so that it is never stored.
 */
export function promptedHeader(first: Node): NodeView {
	const dom = document.createElement("th");
	if (first.attrs.colspan > 1) dom.colSpan = first.attrs.colspan;
	if (first.attrs.rowspan > 1) dom.rowSpan = first.attrs.rowspan;
	const contentDOM = dom.appendChild(document.createElement("div"));
	const prompt = document.createElement("span");
	prompt.className = "editor-header-prompt";
	prompt.contentEditable = "false";
	prompt.textContent = m.layouts.table.headerPlaceholder;

	function update(cell: Node): boolean {
		if (!cell.sameMarkup(first)) return false;
		if (cell.textContent.trim()) prompt.remove();
		else dom.append(prompt);
		return true;
	}
	update(first);
	return { dom, contentDOM, update };
}
