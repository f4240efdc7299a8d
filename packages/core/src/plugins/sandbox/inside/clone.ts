import { DOMException } from "./dom-exception.js";

const UNCLONEABLE = [Function, Promise, WeakMap, WeakSet];
const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

type Copy = <Value>(value: Value) => Value;

/** A value of the same kind, without the values that it holds, since those may lead back to it. */
function shellOf(value: object, copy: Copy): object {
	if (Array.isArray(value)) return Object.assign([], { length: value.length });
	if (value instanceof Map) return new Map();
	if (value instanceof Set) return new Set();
	if (value instanceof Date) return new Date(value);
	if (value instanceof RegExp) return new RegExp(value.source, value.flags);
	if (value instanceof ArrayBuffer) return value.slice(0);
	if (ArrayBuffer.isView(value)) {
		const length = Reflect.get(value, "length") ?? value.byteLength;
		return Reflect.construct(value.constructor, [copy(value.buffer), value.byteOffset, length]);
	}
	if (value instanceof Error) {
		return new (ERRORS.find(({ name }) => name === value.name) ?? Error)(value.message);
	}
	const isBoxed = [Boolean, Number, String].some((kind) => value instanceof kind);
	return isBoxed ? Object(value.valueOf()) : {};
}

export function structuredClone<Value>(root: Value): Value {
	const seen = new Map<unknown, unknown>();
	function copy<Inner>(value: Inner): Inner {
		if (typeof value === "symbol" || UNCLONEABLE.some((kind) => value instanceof kind)) {
			throw new DOMException(
				"A function, a symbol or a promise cannot be cloned.",
				"DataCloneError",
			);
		}
		if (typeof value !== "object" || value === null) return value;
		if (seen.has(value)) return seen.get(value) as Inner;
		const shell = shellOf(value, copy);
		seen.set(value, shell);
		if (value instanceof Map && shell instanceof Map) {
			for (const [key, item] of value) shell.set(copy(key), copy(item));
		} else if (value instanceof Set && shell instanceof Set) {
			for (const item of value) shell.add(copy(item));
		} else if (Array.isArray(shell) || shell.constructor === Object) {
			// Defined, not assigned, so that a key like `__proto__` stays a key.
			const plain = { writable: true, enumerable: true, configurable: true };
			for (const [key, item] of Object.entries(value)) {
				Object.defineProperty(shell, key, { ...plain, value: copy(item) });
			}
		}
		return shell as Inner;
	}
	return copy(root);
}
