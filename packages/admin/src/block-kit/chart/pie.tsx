import type { ReactNode } from "react";

import { keyed } from "../read-part.js";
import { colorOf, type Pie } from "./model.js";

const sum = (slices: Pie["slices"]): number => slices.reduce((all, { value }) => all + value, 0);

export function PieView({ pie, label }: { pie: Pie; label: string }): ReactNode {
	const { slices } = pie;
	const share = 100 / sum(slices);
	const gap = slices.filter(({ value }) => value > 0).length > 1 ? 0.5 : 0;
	return (
		// oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It is drawn here.
		<svg className="kit-pie" role="img" aria-label={label} viewBox="-50 -50 100 100">
			{keyed(slices, ({ name }) => name).map(([key, { name, value, color }], index) => (
				<circle
					key={key}
					r={38}
					pathLength={100}
					strokeDasharray={`${Math.max(value * share - gap, 0)} 200`}
					strokeDashoffset={-sum(slices.slice(0, index)) * share}
					style={{ color: colorOf(color, index) }}
				>
					<title>{name}</title>
				</circle>
			))}
		</svg>
	);
}
