import { useMemo } from "react";

import { m } from "../../messages/index.js";
import { pluginIconOf } from "../../plugins/plugin-icons.js";
import { useSite } from "../../site-context.js";
import { insertCard } from "../cards/insert-card.js";
import { blankOf, type PluginBlock, pluginBlocksOf } from "../cards/plugin-blocks.js";
import { CARDS } from "../cards/registry.js";
import { cardInsertables } from "./cards.js";
import type { Insertable } from "./insertable.js";
import { layoutInsertables } from "./layouts.js";
import { textInsertables } from "./text.js";

interface Insertables {
	groups: { label: string; items: Insertable[] }[];
	all: Insertable[];
}

function insertableOf(block: PluginBlock): Insertable {
	const { type, label, description, category, icon } = block;
	return {
		id: `plugin-${encodeURIComponent(type)}`,
		label,
		description,
		icon: pluginIconOf(icon),
		keywords: category ? [type, category] : [type],
		insert: (editor) => insertCard(editor, blankOf(block), { isEmpty: true }),
	};
}

function insertablesWith(blocks: PluginBlock[]): Insertables {
	const replaced = CARDS.filter((card) => blocks.some(({ type }) => type === card.type));
	const cards = cardInsertables.filter(({ id }) => !replaced.some(({ type }) => type === id));
	const groups = new Map([
		[m.editor.groups.cards, cards],
		[m.editor.groups.layouts, layoutInsertables],
	]);
	const add = (label: string, items: Insertable[]): unknown =>
		groups.set(label, [...(groups.get(label) ?? []), ...items]);
	for (const block of blocks) add(block.category || m.blockKit.card.group, [insertableOf(block)]);
	// Text comes last: the toolbar and Markdown reach it too, and the rest has only these menus.
	add(m.editor.groups.text, textInsertables);
	return {
		groups: Array.from(groups, ([label, items]) => ({ label, items })),
		all: [...textInsertables, ...cards, ...layoutInsertables, ...blocks.map(insertableOf)],
	};
}

export function useInsertables(): Insertables {
	const site = useSite();
	return useMemo(() => insertablesWith(pluginBlocksOf(site)), [site]);
}
