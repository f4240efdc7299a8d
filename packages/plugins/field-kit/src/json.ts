export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Keys are users' text, and `constructor` is a valid one. */
export function own(object: JsonObject, key: string): unknown {
	return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Whether nothing is lost by writing over it. */
export function isBlank(value: unknown): boolean {
	if (value == null || value === "") return true;
	return typeof value === "object" && Object.keys(value).length === 0;
}

export function textOf(value: unknown): string {
	return typeof value === "string" ? value : JSON.stringify(value);
}
