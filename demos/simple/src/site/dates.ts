// Making a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

export function formatDate(date: Date, timeZone: string): string {
	const formatter =
		formatters.get(timeZone) ?? new Intl.DateTimeFormat("en", { dateStyle: "long", timeZone });
	formatters.set(timeZone, formatter);
	return formatter.format(date);
}
