import { toInstant } from "@emdash-cms/contracts";
import { parseAbsolute, parseDateTime, toCalendarDateTime } from "@internationalized/date";

/** What a clock in the zone shows at an instant, as `2027-03-04T09:30`. */
export function toWallClock(instant: string, timeZone: string): string {
	const shown = toCalendarDateTime(parseAbsolute(instant, timeZone));
	return shown.toString().slice(0, "0000-00-00T00:00".length);
}

/**
 * The instant at which a clock in the zone shows a time, or a day begins. A time that the clocks
 * skip moves on by the gap, and one that they repeat is its first occurrence.
 */
export function fromWallClock(text: string, timeZone: string): string | undefined {
	try {
		return toInstant(parseDateTime(text).toDate(timeZone));
	} catch {
		return undefined;
	}
}
