import { LOCALE, m } from "../messages/index.js";

const numbers = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 15 });

export function formatNumber(value: number): string {
	return numbers.format(value);
}

/** Any JSON value as text. */
export function asText(value: unknown): string {
	if (value === null || value === undefined) return "";
	if (typeof value === "boolean") return value ? m.blockKit.yes : m.blockKit.no;
	return typeof value === "string" ? value : JSON.stringify(value);
}
