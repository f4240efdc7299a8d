import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { Minus, TrendingDown, TrendingUp } from "lucide-react";
import { m } from "../../messages/index.js";
import { formatNumber } from "../format.js";
import { keyed } from "../read-part.js";

const TRENDS = {
	up: { Icon: TrendingUp, tone: "success" },
	down: { Icon: TrendingDown, tone: "danger" },
	neutral: { Icon: Minus, tone: "neutral" },
};

function Trend({ trend }: { trend: keyof typeof TRENDS }): ReactNode {
	const { Icon, tone } = TRENDS[trend];
	return (
		<span data-tone={tone}>
			<Icon />
			<span className="visually-hidden">{m.blockKit.trends[trend]}</span>
		</span>
	);
}

export function StatsBlock({ block }: BlockProps<"stats">): ReactNode {
	return (
		<dl className="kit-stats">
			{keyed(block.items, ({ label }) => label).map(([key, stat]) => (
				<div key={key} className="card">
					<dt className="field-hint">{stat.label}</dt>
					<dd className="kit-figure">
						<bdi>{typeof stat.value === "number" ? formatNumber(stat.value) : stat.value}</bdi>
						{stat.trend && <Trend trend={stat.trend} />}
					</dd>
					{stat.description && <dd className="field-hint">{stat.description}</dd>}
				</div>
			))}
		</dl>
	);
}
