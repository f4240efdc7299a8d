import { isRecord } from "@emdash-cms/contracts";
import { BLOCK_KIT_LIMITS } from "@emdash-cms/contracts/block-kit";

import { m } from "../../messages/index.js";
import { asText } from "../format.js";
import type { Pie, Plot, Series, Sheet } from "./model.js";

type Options = Record<string, unknown>;

/** ECharts takes one of most things, or a list of them. */
const allOf = (value: unknown): Options[] => [value].flat().filter(isRecord);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const valueOf = (item: unknown): unknown => (isRecord(item) ? item.value : item);

/** Null is a gap, and NaN something that is no number. */
function numberOf(value: unknown): number | null {
	if (value === null || value === undefined || value === "-" || value === "") return null;
	const number = typeof value === "number" || typeof value === "string" ? Number(value) : NaN;
	return Number.isFinite(number) ? number : NaN;
}

function colorIn(item: unknown, options: Options, index: number): string | undefined {
	const own = isRecord(item) ? (allOf(item.itemStyle)[0]?.color ?? item.color) : undefined;
	const color = own ?? listOf(options.color)[index];
	return typeof color === "string" ? color : undefined;
}

function nameOf(series: Options, index: number): string {
	return asText(series.name) || m.blockKit.chart.series(index + 1);
}

function categoriesOf(options: Options): string[] {
	const axis = [...allOf(options.xAxis), ...allOf(options.yAxis)].find(({ data }) => data);
	return listOf(axis?.data).map((item) => asText(valueOf(item)));
}

function toPie(options: Options, [series, ...others]: Options[]): Pie | undefined {
	if (series?.type !== "pie" || others.length > 0) return undefined;
	const slices = listOf(series.data).map((item, index) => ({
		name: isRecord(item) ? asText(item.name) : String(index + 1),
		value: numberOf(valueOf(item)) ?? 0,
		color: colorIn(item, options, index),
	}));
	const isDrawable = slices.every(({ value }) => value >= 0) && slices.some(({ value }) => value);
	return isDrawable && slices.length <= BLOCK_KIT_LIMITS.series
		? { kind: "pie", slices }
		: undefined;
}

function toPlot(options: Options, all: Options[]): Plot | undefined {
	const [xAxes, yAxes] = [allOf(options.xAxis), allOf(options.yAxis)];
	// Two scales drawn on one would mislead.
	if (xAxes.length > 1 || yAxes.length > 1 || all.length > BLOCK_KIT_LIMITS.series)
		return undefined;
	const categories = categoriesOf(options);
	const isSideways = yAxes[0]?.type === "category";
	const type = isSideways ? "category" : xAxes[0]?.type;
	const axis = type === "time" || type === "value" ? type : { categories };
	const places = new Map(categories.map((name, index) => [name, index]));

	function positionOf(x: unknown): number {
		if (axis === "time") return new Date(typeof x === "number" ? x : asText(x)).getTime();
		if (axis === "value" || typeof x === "number") return numberOf(x) ?? NaN;
		if (!places.has(asText(x))) places.set(asText(x), categories.push(asText(x)) - 1);
		return places.get(asText(x)) ?? NaN;
	}

	function pointOf(item: unknown, index: number): [number, number | null] {
		const value = valueOf(item);
		if (!Array.isArray(value)) return [axis === "time" ? NaN : index, numberOf(value)];
		const [x, y]: unknown[] = isSideways ? [value[1], value[0]] : value;
		return [positionOf(x), numberOf(y)];
	}

	const series: Series[] = [];
	for (const [index, each] of all.entries()) {
		const { type: style, data } = each;
		if ((style !== "line" && style !== "bar") || !Array.isArray(data)) return undefined;
		if (data.length > BLOCK_KIT_LIMITS.points) return undefined;
		const points = data.map(pointOf);
		if (points.flat().some(Number.isNaN)) return undefined;
		const color = colorIn(each, options, index);
		series.push({ name: nameOf(each, index), color, style, points: new Map(points) });
	}
	return series.length > 0 ? { kind: "plot", axis, series } : undefined;
}

function datasetSheet(source: unknown[]): Sheet {
	const [first, ...rest] = source;
	const cut = <Cell>(cells: Cell[]): Cell[] => cells.slice(0, BLOCK_KIT_LIMITS.columns);
	if (!isRecord(first)) {
		const [head = [], ...rows] = [first, ...rest].map((row) => cut(listOf(row)).map(asText));
		return { kind: "sheet", head, rows };
	}
	const head = cut(Object.keys(first));
	const rows = source.filter(isRecord).map((row) => head.map((name) => asText(row[name])));
	return { kind: "sheet", head, rows };
}

function toSheet(options: Options, all: Options[]): Sheet {
	const source = listOf(allOf(options.dataset)[0]?.source);
	if (source.length > 0) return datasetSheet(source);
	const categories = categoriesOf(options);
	const rows = all.flatMap((series, position) =>
		listOf(series.data).map((item, index) => [
			nameOf(series, position),
			(isRecord(item) && asText(item.name)) || (categories[index] ?? String(index + 1)),
			[valueOf(item) ?? item].flat().map(asText).join(", "),
		]),
	);
	const { seriesColumn, name, value } = m.blockKit.chart;
	return { kind: "sheet", head: [seriesColumn, name, value], rows };
}

export function titleIn(options: Options): string {
	return asText(allOf(options.title)[0]?.text);
}

/** Lines, bars and a single pie are drawn. Anything else is given as its data. */
export function fromECharts(options: Options): Plot | Pie | Sheet {
	const series = allOf(options.series);
	return toPie(options, series) ?? toPlot(options, series) ?? toSheet(options, series);
}
