import { isRecord } from "@emdash-cms/contracts";
import { InputRule, Node } from "@tiptap/core";
import type { RawCommands } from "@tiptap/core";
import { NodeViewWrapper, type ReactNodeViewProps } from "@tiptap/react";
import { type ComponentType, lazy, type ReactNode, Suspense, useMemo } from "react";

import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { STORED_ATTRIBUTE } from "../extensions/stored.js";
import { typeNameOf } from "../extensions/unknown-content.js";
import { insertBlock } from "../insert-block.js";
import { type Block, hasTexts, storedBlockOf } from "./block.js";
import { cardNodeView } from "./card-frame.js";
import { changeCard } from "./card-selection.js";
import { pluginBlocksOf } from "./plugin-blocks.js";
import type { PluginCardProps } from "./plugin-card.js";
import { CARDS } from "./registry.js";
import { UnknownCard } from "./unknown-card.js";

/** If its code cannot be fetched, the block stays as it is and the writer carries on. */
const PluginCard = lazy(async (): Promise<{ default: ComponentType<PluginCardProps> }> => {
	const loaded = await import("./plugin-card.js").catch(() => undefined);
	return { default: loaded?.PluginCard ?? UneditedCard };
});

function UneditedCard({ frame, block }: PluginCardProps): ReactNode {
	return <UnknownCard view={frame.view} block={block} />;
}

/** What the converter writes for a rule that was typed or pasted. */
const NEW_RULE = { _type: "break", style: "lineBreak" };

function CardView(view: ReactNodeViewProps): ReactNode {
	const { editor, node } = view;
	const block = storedBlockOf(node) ?? (node.type.name === "horizontalRule" ? NEW_RULE : null);
	const site = useSite();
	const pluginBlocks = useMemo(() => pluginBlocksOf(site), [site]);
	if (!isRecord(block)) return <UnknownCard view={view} block={block} />;

	function change(next: Block): void {
		const position = view.getPos();
		if (position === undefined || !editor.isEditable) return;
		changeCard(editor, position, { stored: { ...node.attrs.stored, block: next } });
	}

	const declared = pluginBlocks.find(({ type }) => type === block._type);
	if (declared && (declared.fields?.length || hasTexts(block, "url"))) {
		const frame = { view, label: declared.label };
		return (
			<Suspense fallback={<NodeViewWrapper />}>
				<PluginCard declared={declared} block={block} onChange={change} frame={frame} />
			</Suspense>
		);
	}
	const card = CARDS.find(({ type }) => type === block._type);
	if (!card?.accepts(block)) return <UnknownCard view={view} block={block} />;
	return <card.View block={block} onChange={change} frame={{ view, label: card.label }} />;
}

/** These have no attributes of their own: a card edits the stored block, so the rest of that stays. */
const CARD_NODE = {
	group: "block",
	atom: true,
	draggable: true,
	addNodeView: () => cardNodeView(CardView),
};

/** Any block for which the converter has no node. Its stored `_type` picks its card. */
export const AnyBlock = Node.create({
	...CARD_NODE,
	name: "unknownBlock",
	parseHTML: () => [{ tag: `div.editor-card[${STORED_ATTRIBUTE}]` }],
	renderHTML: ({ node }) => [
		"div",
		{ class: "editor-card" },
		m.cards.unknown.name(typeNameOf(storedBlockOf(node))),
	],
});

export const ImageBlock = Node.create({
	...CARD_NODE,
	name: "imageBlock",
	parseHTML: () => [{ tag: `figure.editor-image[${STORED_ATTRIBUTE}]` }],
	renderHTML: () => ["figure", { class: "editor-image" }],
});

export const Divider = Node.create({
	...CARD_NODE,
	name: "horizontalRule",
	parseHTML: () => [{ tag: "hr" }],
	renderHTML: () => ["hr"],

	addCommands(): Partial<RawCommands> {
		return {
			setHorizontalRule:
				() =>
				({ tr, dispatch }) => {
					if (dispatch) insertBlock(tr, this.type.create()).scrollIntoView();
					return true;
				},
		};
	},

	addInputRules(): InputRule[] {
		return [
			new InputRule({
				find: /^(?:---|—-|___\s|\*\*\*\s)$/,
				handler: ({ chain, range }) => void chain().deleteRange(range).setHorizontalRule().run(),
			}),
		];
	},
});
