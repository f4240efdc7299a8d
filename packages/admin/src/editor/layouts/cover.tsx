import { Node } from "@tiptap/core";
import { NodeViewContent } from "@tiptap/react";
import type { ReactNodeViewProps } from "@tiptap/react";
import { AlignCenter, AlignLeft, AlignRight, ImagePlus, SlidersHorizontal } from "lucide-react";
import { useContext, useState } from "react";
import type { ReactNode } from "react";

import { TYPE_FILTERS } from "../../media/file-facts.js";
import { ImagePreview } from "../../media/image-preview.js";
import { MediaPicker } from "../../media/media-picker.js";
import { m } from "../../messages/index.js";
import { IconButton } from "../../ui/button.js";
import { type Block, textAt, withValue } from "../cards/block.js";
import { IconChoices } from "../cards/card-controls.js";
import { changeCard } from "../cards/card-selection.js";
import { ReadOnlyContext } from "../read-only-context.js";
import { type Background, CoverSettings, looksOf } from "./cover-settings.js";
import { LayoutFrame } from "./layout-frame.js";
import { layoutNodeView } from "./layout-node-view.js";
import { SettingsToggle } from "./settings-toggle.js";

const ALIGNMENTS = [
	["left", AlignLeft],
	["center", AlignCenter],
	["right", AlignRight],
] as const;
const VIDEOS = [TYPE_FILTERS.video];

function CoverView(view: ReactNodeViewProps): ReactNode {
	const words = m.layouts.cover;
	const [showsSettings, setShowsSettings] = useState(false);
	const [picking, setPicking] = useState<Background>();
	const cover: Block = view.node.attrs.stored?.block ?? { _type: "cover", content: [] };
	const { color, opacity, height } = looksOf(cover);
	const image = textAt(cover, "backgroundImage");
	const video = textAt(cover, "backgroundVideo");
	const alignment = ALIGNMENTS.find(([side]) => side === cover.alignment)?.[0] ?? "center";
	const readOnly = useContext(ReadOnlyContext);
	const { childCount, firstChild } = view.node;
	const isBlank =
		childCount === 1 && firstChild?.type.name === "paragraph" && firstChild.childCount === 0;

	function change(name: string, value: unknown): void {
		const position = view.getPos();
		if (position === undefined) return;
		changeCard(view.editor, position, { stored: { block: withValue(cover, name, value) } });
	}

	const tools = (
		<>
			<IconButton
				icon={ImagePlus}
				label={words.image}
				onClick={() => setPicking("backgroundImage")}
			/>
			<SettingsToggle
				icon={SlidersHorizontal}
				label={words.settings}
				isOpen={showsSettings}
				onChange={setShowsSettings}
			/>
			<IconChoices
				label={words.alignment}
				choices={ALIGNMENTS}
				names={words.alignments}
				value={alignment}
				onChange={(side) => change("alignment", side)}
			/>
		</>
	);
	const settings = showsSettings && (
		<CoverSettings cover={cover} onChange={change} onPick={setPicking} />
	);
	const style = { "--cover-color": color, minBlockSize: height, textAlign: alignment };
	return (
		<LayoutFrame view={view} label={words.name} tools={tools} settings={settings}>
			<div className="editor-cover" style={style}>
				<div className="editor-cover-background" contentEditable={false} aria-hidden>
					{image && <ImagePreview size="full" address={image} />}
					{video && <video src={video} muted playsInline preload="metadata" tabIndex={-1} />}
					<div className="editor-cover-overlay" style={{ opacity }} />
				</div>
				<NodeViewContent
					className="editor-cover-content"
					data-placeholder={isBlank && !readOnly ? words.placeholder : undefined}
				/>
			</div>
			{picking && (
				<MediaPicker
					{...(picking === "backgroundImage" ? { kind: "image" } : { kind: "file", types: VIDEOS })}
					onPick={(item) => change(picking, item.url)}
					onClose={() => setPicking(undefined)}
				/>
			)}
		</LayoutFrame>
	);
}

/** It has no attributes of its own: the view edits the stored block, so the rest of that stays. */
export const Cover = Node.create({
	name: "cover",
	group: "block",
	content: "block+",
	isolating: true,
	parseHTML: () => [{ tag: "div.editor-cover" }],
	renderHTML: () => ["div", { class: "editor-cover" }, 0],
	addNodeView: () => layoutNodeView(CoverView),
});
