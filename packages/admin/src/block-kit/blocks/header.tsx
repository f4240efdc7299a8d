import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { useConversation } from "../context.js";

export function HeaderBlock({ block }: BlockProps<"header">): ReactNode {
	const { Heading } = useConversation();
	return <Heading className="kit-header">{block.text}</Heading>;
}
