import type { Outside } from "../messages.js";
import type { NATIVES } from "../natives.js";
import { DOMException } from "./dom-exception.js";

type Natives = typeof NATIVES;
type Args<Name extends keyof Natives> =
	Parameters<Natives[Name]> extends [unknown, ...infer Rest] ? Rest : never;
type Result<Name extends keyof Natives> =
	ReturnType<Natives[Name]> extends Uint8Array ? ArrayBuffer : ReturnType<Natives[Name]>;

/** Filled in before any code of the plugin runs. */
export const outside = {} as Outside;

export type Bytes = ArrayBuffer | ArrayBufferView;

export function isBytes(value: unknown): value is Bytes {
	return value instanceof ArrayBuffer || ArrayBuffer.isView(value);
}

export function viewOf(data: Bytes): Uint8Array {
	if (!isBytes(data)) throw new TypeError("Expected an ArrayBuffer or a view of one.");
	return ArrayBuffer.isView(data)
		? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
		: new Uint8Array(data);
}

export function copyOf(data: Bytes): ArrayBuffer {
	return viewOf(data).slice().buffer;
}

export function native<Name extends keyof Natives>(
	name: Name,
	args: Args<Name>,
	bytes?: Bytes,
): Result<Name> {
	const given = bytes === undefined ? undefined : copyOf(bytes);
	const reply = outside.native(name, JSON.stringify(args), given?.byteLength ? given : undefined);
	if (typeof reply !== "string") return reply as Result<Name>;
	const { value, error } = JSON.parse(reply);
	if (!error) return value;
	if (error.name === "TypeError") throw new TypeError(error.message);
	if (error.name === "RangeError") throw new RangeError(error.message);
	throw new DOMException(error.message, error.name);
}
