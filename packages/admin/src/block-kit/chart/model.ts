export interface Series {
	name: string;
	color?: string;
	style: "line" | "bar";
	/** By x, which is a time, a number, or a position in `categories`. Null is a gap. */
	points: ReadonlyMap<number, number | null>;
}

export interface Plot {
	kind: "plot";
	axis: "time" | "value" | { categories: string[] };
	series: Series[];
}

export interface Pie {
	kind: "pie";
	slices: { name: string; value: number; color?: string }[];
}

/** The data of a chart as text. The first cell of a row names it. */
export interface Sheet {
	kind: "sheet";
	head: string[];
	rows: string[][];
}

const COLORS = 8;

/** As the value of `color`, a plugin's text can be nothing but a colour. */
export function colorOf(given: string | undefined, index: number): string {
	return given && CSS.supports("color", given) ? given : `var(--chart-${index % COLORS})`;
}

/** Every x that any series has, in order. */
export function positionsOf({ series }: Plot): number[] {
	const all = new Set(series.flatMap(({ points }) => [...points.keys()]));
	return [...all].toSorted((a, b) => a - b);
}
