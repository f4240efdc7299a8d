// The symmetric scheme of Standard Webhooks 1.0.0.

const PREFIX = "whsec_";
const KEY_BYTES = { min: 24, max: 64, made: 32 };

function toBase64(bytes: Uint8Array): string {
	return btoa(String.fromCharCode(...bytes));
}

export function makeSecret(): string {
	return PREFIX + toBase64(crypto.getRandomValues(new Uint8Array(KEY_BYTES.made)));
}

/** Nothing, unless the secret is one that a receiver's library would read the same way. */
export function keyOf(secret: string): Uint8Array<ArrayBuffer> | undefined {
	const encoded = secret.startsWith(PREFIX) ? secret.slice(PREFIX.length) : secret;
	if (!/^(?:[A-Za-z\d+/]{4}){7,22}(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/.test(encoded)) {
		return undefined;
	}
	const key = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
	return key.length >= KEY_BYTES.min && key.length <= KEY_BYTES.max ? key : undefined;
}

export async function signedHeaders(
	key: Uint8Array<ArrayBuffer>,
	id: string,
	body: string,
): Promise<Record<string, string>> {
	const timestamp = String(Math.floor(Date.now() / 1000));
	const algorithm = { name: "HMAC", hash: "SHA-256" };
	const signer = await crypto.subtle.importKey("raw", key, algorithm, false, ["sign"]);
	const signed = new TextEncoder().encode(`${id}.${timestamp}.${body}`);
	const signature = new Uint8Array(await crypto.subtle.sign("HMAC", signer, signed));
	return {
		"webhook-id": id,
		"webhook-timestamp": timestamp,
		"webhook-signature": `v1,${toBase64(signature)}`,
	};
}
