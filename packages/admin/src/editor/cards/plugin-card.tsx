import { createElement, type ReactNode, useContext } from "react";

import { BlockFields } from "../../block-kit/block-fields.js";
import { BlockSummary } from "../../block-kit/block-summary.js";
import { pluginIconOf } from "../../plugins/plugin-icons.js";
import { ReadOnlyContext } from "../read-only-context.js";
import { type Block, textAt } from "./block.js";
import { AddressField } from "./card-controls.js";
import { CardFrame } from "./card-frame.js";
import type { CardProps } from "./card.js";
import type { PluginBlock } from "./plugin-blocks.js";

export interface PluginCardProps extends CardProps {
	declared: PluginBlock;
}

function addressOf(block: Block): string {
	return textAt(block, "url" in block ? "url" : "id");
}

/** Components read the address as `url` or as `id`. An `id` that is something else stays. */
function withAddress(block: Block, url: string): Block {
	const isMirrored = (block.id ?? addressOf(block)) === addressOf(block);
	return { ...block, url, ...(isMirrored && { id: url }) };
}

/** A block that a plugin declares. It shows its values, since only the site has its component. */
export function PluginCard(props: PluginCardProps): ReactNode {
	const { declared, block, onChange, frame } = props;
	const { pluginId, label, description, placeholder, fields = [] } = declared;
	const readOnly = useContext(ReadOnlyContext);
	const settings =
		fields.length > 0 ? (
			<BlockFields {...{ pluginId, fields, block, onChange, readOnly }} />
		) : (
			<AddressField
				placeholder={placeholder}
				value={addressOf(block)}
				onChange={(url) => onChange(withAddress(block, url))}
			/>
		);
	return (
		<CardFrame {...frame} settings={settings}>
			<div className="card-unknown">
				<div className="cluster">
					{createElement(pluginIconOf(declared.icon))}
					<strong>{label}</strong>
					<span className="muted">{description}</span>
				</div>
				{fields.length > 0 ? (
					<BlockSummary pluginId={pluginId} fields={fields} block={block} />
				) : (
					<p className="truncate" dir="auto">
						{addressOf(block)}
					</p>
				)}
			</div>
		</CardFrame>
	);
}
