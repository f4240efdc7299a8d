/** Deep equality of JSON values. Key order is ignored, since databases may change it. */
export function isSameJson(a: unknown, b: unknown): boolean {
	if (a === b) return true;
	if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
	const others = new Map(Object.entries(b));
	const entries = Object.entries(a);
	return (
		Array.isArray(a) === Array.isArray(b) &&
		entries.length === others.size &&
		entries.every(([key, value]) => others.has(key) && isSameJson(value, others.get(key)))
	);
}
