/** Bytes as JSON holds them. Text goes as it is, which spares a sandbox the work of base64. */
export type PackedBytes = { text: string } | { base64: string };

/** A call takes only so many arguments. */
const CHUNK = 8192;

export function pack(data: ArrayBuffer | ArrayBufferView): PackedBytes {
	const bytes = ArrayBuffer.isView(data)
		? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
		: new Uint8Array(data);
	let binary = "";
	for (let start = 0; start < bytes.length; start += CHUNK) {
		binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
	}
	return { base64: btoa(binary) };
}

export function unpack(packed: PackedBytes): Uint8Array<ArrayBuffer> {
	if ("text" in packed) return new TextEncoder().encode(packed.text);
	const binary = atob(packed.base64);
	const bytes = new Uint8Array(binary.length);
	for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
	return bytes;
}
