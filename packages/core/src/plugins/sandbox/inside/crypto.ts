import { DOMException } from "./dom-exception.js";
import { type Bytes, native, viewOf } from "./outside.js";

type Named = string | { name: string; hash?: Named };

interface Key {
	type: "secret";
	algorithm: { name: "HMAC"; hash: { name: string } };
	extractable: boolean;
	usages: string[];
}

const secrets = new WeakMap<Key, string>();

function nameOf(algorithm: Named = ""): string {
	return (typeof algorithm === "string" ? algorithm : algorithm.name).toUpperCase();
}

function unsupported(): DOMException {
	const message = "In the sandbox, crypto.subtle has digest(), and HMAC with raw keys.";
	return new DOMException(message, "NotSupportedError");
}

function hmac(usage: string, algorithm: Named, key: Key, data: Bytes): ArrayBuffer {
	if (nameOf(algorithm) !== "HMAC") throw unsupported();
	const secret = secrets.get(key);
	if (secret === undefined || !key.usages.includes(usage)) {
		throw new DOMException(`This is not a key to ${usage} with.`, "InvalidAccessError");
	}
	return native("hmac", [key.algorithm.hash.name, secret], viewOf(data));
}

const MISSING = "decrypt deriveBits deriveKey encrypt exportKey generateKey unwrapKey wrapKey";

const subtle = {
	...Object.fromEntries(
		MISSING.split(" ").map((name) => [name, () => Promise.reject(unsupported())]),
	),

	digest: async (hash: Named, data: Bytes) => native("digest", [nameOf(hash)], viewOf(data)),

	async importKey(
		format: string,
		data: Bytes,
		algorithm: Named,
		extractable: boolean,
		usages: string[],
	): Promise<Key> {
		if (format !== "raw" || nameOf(algorithm) !== "HMAC") throw unsupported();
		if (viewOf(data).length === 0) throw new DOMException("The key is empty.", "DataError");
		const hash = { name: nameOf(Object(algorithm).hash) };
		const key: Key = { type: "secret", algorithm: { name: "HMAC", hash }, extractable, usages };
		secrets.set(key, native("toBase64", [], data));
		return key;
	},

	sign: async (algorithm: Named, key: Key, data: Bytes) => hmac("sign", algorithm, key, data),

	/** It looks at every byte, so that its time does not tell how many are right. */
	async verify(algorithm: Named, key: Key, signature: Bytes, data: Bytes): Promise<boolean> {
		const expected = viewOf(hmac("verify", algorithm, key, data));
		const given = viewOf(signature);
		const difference = expected.reduce((sum, byte, at) => sum | (byte ^ (given[at] ?? 0)), 0);
		return difference === 0 && given.length === expected.length;
	},
};

export const crypto = {
	subtle,
	randomUUID: (): string => native("uuid", []),
	getRandomValues<View extends ArrayBufferView>(view: View): View {
		viewOf(view).set(viewOf(native("random", [view.byteLength])));
		return view;
	},
};
