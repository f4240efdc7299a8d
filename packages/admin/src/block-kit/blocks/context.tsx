import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";

export function ContextBlock({ block }: BlockProps<"context">): ReactNode {
	return <p className="kit-text field-hint">{block.text}</p>;
}
