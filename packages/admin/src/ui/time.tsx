import type { ReactNode } from "react";

import { LOCALE, m } from "../messages/index.js";
import { useSite } from "../site-context.js";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const STYLES = {
	day: { dateStyle: "medium" },
	clock: { timeStyle: "short" },
	exact: { dateStyle: "medium", timeStyle: "short" },
} as const;

type Style = keyof typeof STYLES;

const relative = new Intl.RelativeTimeFormat(LOCALE);
/** A format is slow to make, and a list asks for one in every row. */
const formats = new Map<string, Intl.DateTimeFormat>();

export function formatInstant(instant: string, timeZone: string, style: Style = "exact"): string {
	const date = new Date(instant);
	if (Number.isNaN(date.getTime())) return instant;
	const key = `${style} ${timeZone}`;
	const format =
		formats.get(key) ?? new Intl.DateTimeFormat(LOCALE, { ...STYLES[style], timeZone });
	formats.set(key, format);
	return format.format(date);
}

function formatBriefly(instant: string, timeZone: string): string {
	const age = Date.now() - Date.parse(instant);
	// The server's clock may be a little ahead of this one.
	if (Math.abs(age) < MINUTE) return m.common.justNow;
	if (Math.abs(age) >= DAY) return formatInstant(instant, timeZone, "day");
	return Math.abs(age) < HOUR
		? relative.format(-Math.trunc(age / MINUTE), "minute")
		: relative.format(-Math.trunc(age / HOUR), "hour");
}

/** An instant in the site's zone: in a few words unless given a format, with the exact time on hover. */
export function Time({ instant, format }: { instant: string; format?: Style }): ReactNode {
	const { timeZone } = useSite();
	if (Number.isNaN(Date.parse(instant))) return instant;
	return (
		<time dateTime={instant} title={`${formatInstant(instant, timeZone)} (${timeZone})`}>
			{format ? formatInstant(instant, timeZone, format) : formatBriefly(instant, timeZone)}
		</time>
	);
}
