import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

import { IconTile } from "./icon-tile.js";

import "./states.css";

interface EmptyStateProps {
	icon: LucideIcon;
	title: string;
	/** It is all that the screen shows, so its title is the screen's. */
	isScreen?: boolean;
	action?: ReactNode;
	children: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
	const { icon, title, isScreen, action, children } = props;
	const Heading = isScreen ? "h1" : "h2";
	return (
		<div className="empty-state" data-screen={isScreen ? "" : undefined}>
			<IconTile icon={icon} />
			<Heading>{title}</Heading>
			<p className="muted">{children}</p>
			{action && <div className="cluster">{action}</div>}
		</div>
	);
}
