const LEVELS = {
	debug: "debug",
	trace: "debug",
	log: "info",
	info: "info",
	dir: "info",
	table: "info",
	warn: "warn",
	error: "error",
};

function show(value: unknown): string {
	try {
		if (value instanceof Error) return String(value);
		return typeof value === "string" ? value : (JSON.stringify(value) ?? typeof value);
	} catch {
		return "(data that JSON cannot hold)";
	}
}

export function createConsole(log: (level: string, line: string) => void): object {
	return Object.fromEntries(
		Object.entries(LEVELS).map(([method, level]) => [
			method,
			(...parts: unknown[]) => log(level, parts.map(show).join(" ")),
		]),
	);
}
