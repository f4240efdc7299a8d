export type Path = readonly PropertyKey[];

/** One thing that is wrong with some input, and where. */
export interface Issue {
	path: Path;
	message: string;
}

export function nestIssues(under: Path, issues: readonly Issue[]): Issue[] {
	return issues.map(({ path, message }) => ({ path: [...under, ...path], message }));
}

/** Writes a path as it would be written in code: `collections[0].fields[1].slug`. */
export function formatPath(path: Path): string {
	return path
		.map((step, index) =>
			typeof step === "number" ? `[${step}]` : `${index === 0 ? "" : "."}${String(step)}`,
		)
		.join("");
}

export function formatIssue({ path, message }: Issue): string {
	return path.length === 0 ? message : `${formatPath(path)}: ${message}`;
}

const SHOWN_CHARACTERS = 40;

/** Names a value in an error message, briefly. */
export function describeValue(value: unknown): string {
	if (Array.isArray(value)) return "a list";
	switch (typeof value) {
		case "string":
			return JSON.stringify(
				value.length > SHOWN_CHARACTERS ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value,
			);
		case "number":
		case "boolean":
			return String(value);
		case "undefined":
			return "nothing";
		case "object":
			return value === null ? "null" : "an object";
		default:
			return `a ${typeof value}`;
	}
}

export function quoteAll(values: readonly unknown[]): string {
	return values.map((value) => JSON.stringify(value)).join(", ");
}
