import type { ReactNode } from "react";

import "./badge.css";

export type Tone = "neutral" | "success" | "warning" | "danger";

export function Badge({
	tone = "neutral",
	children,
}: {
	tone?: Tone;
	children: string;
}): ReactNode {
	return (
		<span className="badge" data-tone={tone}>
			{children}
		</span>
	);
}
