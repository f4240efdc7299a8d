/** Bytes as JSON holds them. Text goes as it is, which spares a sandbox the work of base64. */
export type PackedBytes = { text: string } | { base64: string };

/** The sandbox has these, and so do later versions of Node. A loop is far slower there. */
type WithBase64 = { toBase64?(): string; fromBase64?(text: string): Uint8Array<ArrayBuffer> };

/** A call takes only so many arguments. */
const CHUNK = 8192;

export function pack(data: ArrayBuffer | ArrayBufferView): PackedBytes {
	const bytes = ArrayBuffer.isView(data)
		? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
		: new Uint8Array(data);
	const base64 = (bytes as WithBase64).toBase64?.();
	if (base64 !== undefined) return { base64 };
	let binary = "";
	for (let start = 0; start < bytes.length; start += CHUNK) {
		binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
	}
	return { base64: btoa(binary) };
}

export function unpack(packed: PackedBytes): Uint8Array<ArrayBuffer> {
	if ("text" in packed) return new TextEncoder().encode(packed.text);
	const decoded = (Uint8Array as WithBase64).fromBase64?.(packed.base64);
	if (decoded) return decoded;
	const binary = atob(packed.base64);
	const bytes = new Uint8Array(binary.length);
	for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
	return bytes;
}
