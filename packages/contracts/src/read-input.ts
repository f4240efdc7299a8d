import type * as z from "zod";

import { describeValue, type Issue, quoteAll } from "./issue.js";

const EXPECTED: Readonly<Record<string, string>> = {
	string: "text",
	number: "a number",
	int: "a whole number",
	boolean: "true or false",
	array: "a list",
	object: "an object",
	record: "an object",
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
	if (issue.code === "invalid_type") {
		const expected = EXPECTED[issue.expected] ?? issue.expected;
		return issue.input === undefined
			? `Is missing. Give ${expected}.`
			: `Must be ${expected}, not ${describeValue(issue.input)}.`;
	}
	if (issue.code === "invalid_value") {
		const allowed = `${issue.values.length > 1 ? "one of " : ""}${quoteAll(issue.values)}`;
		return issue.input === undefined
			? `Is missing. Give ${allowed}.`
			: `Must be ${allowed}, not ${describeValue(issue.input)}.`;
	}
	if (issue.code === "too_small" && issue.minimum === 1 && issue.origin !== "number") {
		return "Must not be empty.";
	}
	if ((issue.code === "too_small" || issue.code === "too_big") && issue.inclusive) {
		const bound =
			issue.code === "too_small" ? `at least ${issue.minimum}` : `at most ${issue.maximum}`;
		return `Must ${issue.origin === "array" ? `have ${bound} items` : `be ${bound}`}${issue.origin === "string" ? " characters long" : ""}.`;
	}
	if (issue.code === "unrecognized_keys") {
		const known = issue.inst && "shape" in issue.inst ? Object.keys(Object(issue.inst.shape)) : [];
		return `Is not a known key. Remove it or use one of: ${known.join(", ")}.`;
	}
	return undefined;
}

export type Read<Value> = { value: Value; issues?: never } | { value?: never; issues: Issue[] };

/** Parses outside input, with messages that name the path and the fix. */
export function readInput<Schema extends z.ZodType>(
	schema: Schema,
	input: unknown,
): Read<z.output<Schema>> {
	const result = schema.safeParse(input, { error: explain });
	if (result.success) return { value: result.data };
	return {
		issues: result.error.issues.flatMap(({ path, message, ...issue }) =>
			issue.code === "unrecognized_keys"
				? issue.keys.map((key) => ({ path: [...path, key], message }))
				: [{ path, message }],
		),
	};
}
