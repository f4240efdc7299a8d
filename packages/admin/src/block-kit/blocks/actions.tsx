import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { ActionList } from "../elements/action-list.js";

export function ActionsBlock({ block }: BlockProps<"actions">): ReactNode {
	return (
		<div className="cluster kit-actions">
			<ActionList elements={block.elements} />
		</div>
	);
}
