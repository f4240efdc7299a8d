import type { ReactNode } from "react";

import { BlockList, type BlockProps } from "../block-list.js";
import { keyed } from "../read-part.js";

export function ColumnsBlock({ block, views }: BlockProps<"columns">): ReactNode {
	return (
		<div className="columns kit-columns">
			{keyed(block.columns, () => "column").map(([key, blocks]) => (
				<BlockList key={key} blocks={blocks} views={views} />
			))}
		</div>
	);
}
