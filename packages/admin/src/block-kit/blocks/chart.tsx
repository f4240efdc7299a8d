import { type ReactNode, useMemo, useState } from "react";

import type { BlockProps } from "../block-list.js";
import type { BlockOf } from "@emdash-cms/contracts/block-kit";
import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { fromECharts, titleIn } from "../chart/from-echarts.js";
import { sheetOf } from "../chart/labels.js";
import { colorOf, type Pie, type Plot, type Sheet } from "../chart/model.js";
import { PieView } from "../chart/pie.js";
import { PlotView } from "../chart/plot.js";
import { SheetView } from "../chart/sheet.js";
import { keyed } from "../read-part.js";

import "../chart/chart.css";

function chartOf(config: BlockOf<"chart">["config"]): Plot | Pie | Sheet {
	if (config.chart_type === "custom") return fromECharts(config.options);
	const { style = "line" } = config;
	const series = config.series.map(({ data, ...rest }) => ({
		...rest,
		style,
		points: new Map(data),
	}));
	return { kind: "plot", axis: "time", series };
}

function isEmpty(chart: Plot | Pie | Sheet): boolean {
	if (chart.kind === "sheet") return chart.rows.length === 0;
	return chart.kind === "plot" && chart.series.every(({ points }) => points.size === 0);
}

/** The table is for those who cannot see the drawing, or want the figures. */
function Drawing({ chart, height = 240 }: { chart: Plot | Pie; height?: number }): ReactNode {
	const { timeZone } = useSite();
	const [showsData, setShowsData] = useState(false);
	const legend: readonly { name: string; color?: string }[] =
		chart.kind === "pie" ? chart.slices : chart.series;
	const label = m.blockKit.chart.label(legend.map(({ name }) => name));
	return (
		<>
			{chart.kind === "pie" ? (
				<PieView pie={chart} label={label} />
			) : (
				<PlotView plot={chart} label={label} height={Math.min(Math.max(height, 100), 800)} />
			)}
			<ul className="plain-list cluster kit-legend">
				{keyed(legend, ({ name }) => name).map(([key, { name, color }], index) => (
					<li key={key}>
						<i style={{ color: colorOf(color, index) }} />
						{name}
					</li>
				))}
			</ul>
			<details onToggle={({ currentTarget }) => setShowsData(currentTarget.open)}>
				<summary>{m.blockKit.chart.showData}</summary>
				{showsData && <SheetView sheet={sheetOf(chart, timeZone)} />}
			</details>
		</>
	);
}

export function ChartBlock({ block: { config } }: BlockProps<"chart">): ReactNode {
	const chart = useMemo(() => chartOf(config), [config]);
	const title = config.chart_type === "custom" && titleIn(config.options);
	let body = <p className="muted">{m.blockKit.chart.empty}</p>;
	if (!isEmpty(chart)) {
		body =
			chart.kind === "sheet" ? (
				<SheetView sheet={chart} />
			) : (
				<Drawing chart={chart} height={config.height} />
			);
	}
	return (
		<figure className="kit-chart">
			{title && <figcaption className="field-label">{title}</figcaption>}
			{body}
		</figure>
	);
}
