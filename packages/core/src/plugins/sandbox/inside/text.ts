import { type Bytes, native } from "./outside.js";

export class TextEncoder {
	readonly encoding = "utf-8";

	encode(text: unknown = ""): Uint8Array<ArrayBuffer> {
		return new Uint8Array(native("encode", [String(text)]));
	}
}

export class TextDecoder {
	readonly encoding: string;
	readonly fatal: boolean;
	readonly ignoreBOM: boolean;

	constructor(label = "utf-8", { fatal = false, ignoreBOM = false }: TextDecoderOptions = {}) {
		this.encoding = native("encodingOf", [label]);
		this.fatal = fatal;
		this.ignoreBOM = ignoreBOM;
	}

	decode(bytes?: Bytes, options?: TextDecodeOptions): string {
		if (options?.stream) throw new TypeError("The sandbox has no streams. Decode all at once.");
		return native("decode", [this.encoding, this.fatal, this.ignoreBOM], bytes);
	}
}
