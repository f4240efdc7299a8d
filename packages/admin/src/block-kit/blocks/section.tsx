import { type ReactNode, useMemo } from "react";

import type { BlockProps } from "../block-list.js";
import { ActionList } from "../elements/action-list.js";

export function SectionBlock({ block }: BlockProps<"section">): ReactNode {
	const accessory = useMemo(() => (block.accessory ? [block.accessory] : []), [block]);
	return (
		<div className="kit-section">
			<p className="kit-text">{block.text}</p>
			<ActionList elements={accessory} />
		</div>
	);
}
