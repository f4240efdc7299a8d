import type { ReactNode } from "react";

import { LOCALE, m } from "../messages/index.js";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const relative = new Intl.RelativeTimeFormat(LOCALE);
const day = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium" });
const exact = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeStyle: "short" });

export function formatInstant(instant: string): string {
	const date = new Date(instant);
	return Number.isNaN(date.getTime()) ? instant : exact.format(date);
}

function formatBriefly(date: Date): string {
	const age = Date.now() - date.getTime();
	// The server's clock may be a little ahead of this one.
	if (Math.abs(age) < MINUTE) return m.common.justNow;
	if (age < 0 || age >= DAY) return day.format(date);
	return age < HOUR
		? relative.format(-Math.floor(age / MINUTE), "minute")
		: relative.format(-Math.floor(age / HOUR), "hour");
}

/** An instant in a few words, with the exact time on hover. */
export function Time({ instant }: { instant: string }): ReactNode {
	const date = new Date(instant);
	if (Number.isNaN(date.getTime())) return instant;
	return (
		<time dateTime={instant} title={exact.format(date)}>
			{formatBriefly(date)}
		</time>
	);
}
