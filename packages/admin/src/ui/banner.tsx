import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

import "./banner.css";

const ICONS = { neutral: Info, warning: TriangleAlert, danger: CircleAlert };

interface BannerProps {
	tone?: keyof typeof ICONS;
	title?: string;
	actions?: ReactNode;
	children: ReactNode;
}

export function Banner({ tone = "neutral", title, actions, children }: BannerProps): ReactNode {
	const Icon = ICONS[tone];
	return (
		<div className="banner" data-tone={tone} role={tone === "neutral" ? undefined : "alert"}>
			<Icon />
			<div className="banner-text">
				{title && <strong>{title}</strong>}
				<div>{children}</div>
			</div>
			{actions && <div className="cluster">{actions}</div>}
		</div>
	);
}
