export function span(text: string, ...marks: string[]) {
	return { _type: "span", text, marks };
}

export function block(text: string | object[], properties: object = {}) {
	return {
		_type: "block",
		children: typeof text === "string" ? [span(text)] : text,
		...properties,
	};
}

export function link(text: string, href: unknown, blank?: boolean) {
	return block([span(text, "l")], { markDefs: [{ _type: "link", _key: "l", href, blank }] });
}

/** Any write to the result throws. */
export function deepFreeze<Value>(value: Value): Value {
	if (typeof value === "object" && value !== null) Object.values(value).forEach(deepFreeze);
	return Object.freeze(value);
}
