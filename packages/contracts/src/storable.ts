import * as z from "zod";

import { describeValue } from "./issue.js";

const MAX_NESTING = 100;

/** PostgreSQL refuses a NUL, and UTF-8 cannot carry half of a surrogate pair. */
export function isStorableText(text: string): boolean {
	return !text.includes("\0") && text.isWellFormed();
}

export const UNSTORABLE_TEXT = "Holds a NUL or half of a surrogate pair. Remove that character.";

export const textInput = z.string().refine(isStorableText, UNSTORABLE_TEXT);

/** Says why a value would not come back the same from JSON, if it would not. */
export function jsonProblem(value: unknown, depth = 0): string | undefined {
	if (depth > MAX_NESTING) return `Is nested more than ${MAX_NESTING} levels deep. Flatten it.`;
	if (value === null || value === undefined || value instanceof Date) return undefined;
	if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) {
		return undefined;
	}
	if (typeof value !== "object" || (!Array.isArray(value) && Symbol.iterator in value)) {
		return `Holds ${describeValue(value)} that JSON cannot store. Use plain values.`;
	}
	for (const inner of Object.values(value)) {
		const problem = jsonProblem(inner, depth + 1);
		if (problem) return problem;
	}
	return undefined;
}
