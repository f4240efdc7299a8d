import type { ReactNode } from "react";

import { BlockList, type BlockProps } from "../block-list.js";
import { ChevronDown } from "lucide-react";

export function AccordionBlock({ block, views }: BlockProps<"accordion">): ReactNode {
	return (
		<details className="card kit-accordion" open={block.default_open}>
			<summary>
				{block.label}
				<ChevronDown />
			</summary>
			<BlockList blocks={block.blocks} views={views} />
		</details>
	);
}
