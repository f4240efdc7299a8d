import { LOCALE, m } from "../../messages/index.js";
import { formatNumber } from "../format.js";
import { type Pie, type Plot, positionsOf, type Sheet } from "./model.js";

const DAY = 86_400_000;

/** How to write an x of the plot: in full, or briefly for its axis. */
export function labeller(plot: Plot, timeZone: string, isBrief = false): (x: number) => string {
	const { axis } = plot;
	if (axis === "value") return formatNumber;
	if (axis !== "time") return (x) => axis.categories[x] ?? formatNumber(x + 1);
	const times = positionsOf(plot);
	const span = (times.at(-1) ?? 0) - (times[0] ?? 0);
	// Counts by the day come as midnights in UTC, which west of it would show as the day before.
	const isDaily = times.every((time) => time % DAY === 0);
	const day = { month: "short", day: "numeric" } as const;
	const clock = { hour: "numeric", minute: "2-digit" } as const;
	const format = new Intl.DateTimeFormat(LOCALE, {
		timeZone: isDaily ? "UTC" : timeZone,
		...((!isBrief || isDaily || span >= DAY) && day),
		...((!isBrief || span > 300 * DAY) && { year: "numeric" }),
		...(!isDaily && (!isBrief || span < 3 * DAY) && clock),
	});
	return (x) => format.format(x);
}

export function sheetOf(chart: Plot | Pie, timeZone: string): Sheet {
	const words = m.blockKit.chart;
	if (chart.kind === "pie") {
		const rows = chart.slices.map(({ name, value }) => [name, formatNumber(value)]);
		return { kind: "sheet", head: [words.name, words.value], rows };
	}
	const label = labeller(chart, timeZone);
	const rows = positionsOf(chart).map((x) => [
		label(x),
		...chart.series
			.map(({ points }) => points.get(x) ?? null)
			.map((y) => (y === null ? "" : formatNumber(y))),
	]);
	const first = chart.axis === "time" ? words.time : words.name;
	return { kind: "sheet", head: [first, ...chart.series.map(({ name }) => name)], rows };
}
