import { createElement, type ReactNode } from "react";

import { type Block, itemsAt, textAt } from "../../editor/cards/block.js";
import { m } from "../../messages/index.js";
import { marksOf, nameOf, settingsOf } from "./block-settings.js";

const TAGS: ReadonlyMap<string, string> = new Map([
	["strong", "b"],
	["em", "i"],
	["underline", "u"],
	["strike-through", "s"],
	["code", "code"],
	["superscript", "sup"],
	["subscript", "sub"],
]);
const MAX_SETTINGS = 12;

/** The blocks of `own` that differ from their counterparts in `other` by more than their words. */
export function changedBlocks(
	own: unknown,
	other: unknown,
): { block: Block; settings: string[] }[] {
	const counterparts = new Map(
		itemsAt({ other }, "other").map((block, index) => [block._key ?? index, block]),
	);
	return itemsAt({ own }, "own").flatMap((block, index) => {
		const counterpart = counterparts.get(block._key ?? index) ?? { _type: "block" };
		const [mine, theirs] = [settingsOf(block).toSorted(), settingsOf(counterpart).toSorted()];
		const isSameType = (block._type ?? "block") === (counterpart._type ?? "block");
		if (isSameType && mine.join("\n") === theirs.join("\n")) return [];
		const shared = new Set(theirs);
		const settings = [...new Set(mine)].filter((setting) => !shared.has(setting));
		return [{ block, settings }];
	});
}

/** A block's text with its marks, or else its name. */
export function BlockText({ block }: { block: Block }): ReactNode {
	if (block._type !== "block")
		return typeof block._type === "string" ? nameOf(block) : m.history.item;
	const spans = itemsAt(block, "children");
	if (!spans.some((span) => textAt(span, "text").trim())) return m.history.empty;
	return spans.map((span, index) => (
		// oxlint-disable-next-line react/no-array-index-key -- A span need have no key.
		<span key={index}>
			{marksOf(span).reduce<ReactNode>(
				(inner, mark) => createElement(TAGS.get(mark) ?? "u", null, inner),
				textAt(span, "text"),
			)}
		</span>
	));
}

/** The settings that only this version of a block has. */
export function BlockSettings({ settings }: { settings: string[] }): ReactNode {
	if (settings.length === 0) return null;
	return (
		<ul className="plain-list block-settings">
			{settings.slice(0, MAX_SETTINGS).map((setting) => (
				<li key={setting}>{setting}</li>
			))}
			{settings.length > MAX_SETTINGS && <li>{m.history.more(settings.length - MAX_SETTINGS)}</li>}
		</ul>
	);
}
