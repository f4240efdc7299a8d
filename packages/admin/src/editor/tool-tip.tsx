import type { ReactElement } from "react";
import { Tooltip, TooltipTrigger } from "react-aria-components";

/** Names an icon button on hover and on focus. */
export function ToolTip({
	label,
	children,
}: {
	label: string;
	children: ReactElement;
}): ReactElement {
	return (
		<TooltipTrigger delay={600}>
			{children}
			<Tooltip className="editor-tooltip" placement="bottom" offset={6}>
				{label}
			</Tooltip>
		</TooltipTrigger>
	);
}
