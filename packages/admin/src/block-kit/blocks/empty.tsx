import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { Inbox } from "lucide-react";
import { IconTile } from "../../ui/icon-tile.js";
import { useConversation } from "../context.js";
import { ActionList } from "../elements/action-list.js";
import { Code } from "./code.js";

import "../../ui/states.css";

export function EmptyBlock({ block }: BlockProps<"empty">): ReactNode {
	const { Heading } = useConversation();
	return (
		<div className="empty-state kit-empty" data-size={block.size}>
			<IconTile icon={Inbox} />
			<Heading className="kit-header">{block.title}</Heading>
			{block.description && <p className="muted">{block.description}</p>}
			{block.command_line && <Code code={block.command_line} />}
			{block.actions && (
				<div className="cluster">
					<ActionList elements={block.actions} />
				</div>
			)}
		</div>
	);
}
