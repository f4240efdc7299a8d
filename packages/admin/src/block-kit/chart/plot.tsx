import type { ReactNode } from "react";

import { LOCALE } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { keyed } from "../read-part.js";
import { labeller, sheetOf } from "./labels.js";
import { colorOf, type Plot, positionsOf, type Series } from "./model.js";

const MOST_LABELS = 5;
/** With more, each is too narrow to point at. */
const MOST_TIPS = 120;

const brief = new Intl.NumberFormat(LOCALE, { notation: "compact", maximumSignificantDigits: 3 });

/** Round numbers that span the values and zero, from the top down. */
function ticksOf({ series }: Plot): number[] {
	const values = series.flatMap(({ points }) => [...points.values()].map((y) => y ?? 0));
	const low = values.reduce((a, b) => Math.min(a, b), 0);
	const high = values.reduce((a, b) => Math.max(a, b), 0) || (low < 0 ? 0 : 1);
	const rough = high / 4 - low / 4;
	const unit = 10 ** Math.floor(Math.log10(rough));
	const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
	const [first, last] = [Math.ceil(high / step), Math.floor(low / step)];
	return Array.from(
		{ length: Math.min(first - last + 1, 8) },
		(_, index) => (first - index) * step + 0,
	);
}

/** From values to hundredths of the drawing. */
interface Scale {
	x: (value: number) => number;
	y: (value: number) => number;
	/** The room that each x has. */
	band: number;
}

function scaleOf(positions: number[], ticks: number[]): Scale {
	const [first = 0, last = 0] = [positions[0], positions.at(-1)];
	const gaps = positions.slice(1).map((x, index) => x - (positions[index] ?? 0));
	const gap = gaps.reduce((a, b) => Math.min(a, b), last - first || 1);
	const width = last - first + gap;
	const [top = 1, bottom = 0] = [ticks[0], ticks.at(-1)];
	return {
		x: (value) => ((value - first + gap / 2) / width) * 100,
		y: (value) => ((top - value) / (top - bottom)) * 100,
		band: (gap / width) * 100,
	};
}

/** A point between gaps has no line to it, so each run starts with a dot. */
function linePath({ points }: Series, { x, y }: Scale): string {
	const ordered = [...points].toSorted(([a], [b]) => a - b);
	const steps = ordered.map(([at, value], index) => {
		if (value === null) return "";
		const startsRun = (ordered[index - 1]?.[1] ?? null) === null;
		return startsRun ? `M${x(at)} ${y(value)}h0` : `L${x(at)} ${y(value)}`;
	});
	return steps.join("");
}

function barsPath(series: Series, bars: Series[], { x, y, band }: Scale): string {
	const room = Math.min(Math.max(band * 0.7, 0.2), 12 * bars.length);
	const width = room / bars.length;
	const offset = bars.indexOf(series) * width - room / 2;
	const steps = [...series.points].map(([at, value]) =>
		value === null ? "" : `M${x(at) + offset} ${y(0)}V${y(value)}h${width * 0.9}V${y(0)}z`,
	);
	return steps.join("");
}

/** The drawing stretches to its box, so its text is HTML around it, which does not. */
export function PlotView(props: { plot: Plot; label: string; height: number }): ReactNode {
	const { plot, label, height } = props;
	const { timeZone } = useSite();
	const positions = positionsOf(plot);
	const ticks = ticksOf(plot);
	const scale = scaleOf(positions, ticks);
	const bars = plot.series.filter(({ style }) => style === "bar");
	const write = labeller(plot, timeZone, true);
	const tips = positions.length <= MOST_TIPS ? sheetOf(plot, timeZone) : undefined;

	let free = -Infinity;
	const room = Math.max(scale.band, 100 / MOST_LABELS);
	const labelled: number[] = [];
	for (const x of positions) {
		if (scale.x(x) < free - 0.01) continue;
		labelled.push(x);
		free = scale.x(x) + room;
	}

	return (
		<div className="kit-plot" dir="ltr">
			<div className="kit-y-axis" aria-hidden>
				{keyed(ticks, String).map(([key, tick]) => (
					<span key={key}>{brief.format(tick)}</span>
				))}
			</div>
			{/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It is drawn here. */}
			<svg
				role="img"
				aria-label={label}
				height={height}
				viewBox="0 0 100 100"
				preserveAspectRatio="none"
			>
				<path className="kit-grid" d={ticks.map((tick) => `M0 ${scale.y(tick)}h100`).join("")} />
				{keyed(plot.series, ({ name }) => name).map(([key, series], index) => (
					<path
						key={key}
						data-style={series.style}
						style={{ color: colorOf(series.color, index) }}
						d={series.style === "bar" ? barsPath(series, bars, scale) : linePath(series, scale)}
					/>
				))}
				{tips &&
					positions.map((x, row) => (
						<rect key={x} x={scale.x(x) - scale.band / 2} width={scale.band} height={100}>
							<title>
								{tips.rows[row]
									?.map((cell, column) => (column > 0 ? `${tips.head[column]}: ${cell}` : cell))
									.join("\n")}
							</title>
						</rect>
					))}
			</svg>
			<div className="kit-x-axis" aria-hidden>
				{labelled.map((x) => (
					<span
						key={x}
						className="truncate"
						style={{ insetInlineStart: `${scale.x(x)}%`, maxInlineSize: `${room}%` }}
					>
						<bdi>{write(x)}</bdi>
					</span>
				))}
			</div>
		</div>
	);
}
