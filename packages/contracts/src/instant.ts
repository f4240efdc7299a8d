import * as z from "zod";

const ISO_8601 =
	/^(\d{4}-\d{2}-\d{2})(?:[T ](\d{2}:\d{2})(?::(\d{2})(?:[.,](\d+))?)?\s?(?:Z|([+-]\d{2}):?(\d{2})?)?)?$/i;

export const INSTANT_EXAMPLE = "2026-01-24T12:00:00Z";

/**
 * Reads an ISO 8601 date or time as the UTC string that is stored, so that instants sort as text.
 * A time without an offset is UTC, never the server's zone.
 */
export function toInstant(input: unknown): string | undefined {
	const text = input instanceof Date ? input.toJSON() : input;
	const parts = typeof text === "string" ? ISO_8601.exec(text.trim()) : null;
	if (!parts) return undefined;
	const [, day = "", clock = "00:00", seconds = "00", fraction = "", hours, minutes = "00"] = parts;
	// `Date` would roll 30 February over into March.
	if (!new Date(day).toJSON()?.startsWith(day)) return undefined;
	const milliseconds = fraction.padEnd(3, "0").slice(0, 3);
	const offset = hours === undefined ? "Z" : `${hours}:${minutes}`;
	const instant: string | null = new Date(
		`${day}T${clock}:${seconds}.${milliseconds}${offset}`,
	).toJSON();
	return instant !== null && /^\d/.test(instant) ? instant : undefined;
}

export const instantInput = z.string().transform((text, context) => {
	const instant = toInstant(text);
	if (instant === undefined) context.addIssue(`Must be an ISO 8601 time, like ${INSTANT_EXAMPLE}.`);
	return instant ?? z.NEVER;
});
