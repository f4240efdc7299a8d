import { fromBase64Url, toBase64Url } from "../base64url.js";

export function encodeCursor(parts: readonly unknown[]): string {
	return toBase64Url(new TextEncoder().encode(JSON.stringify(parts)));
}

/** No parts, for text that is no cursor. */
export function decodeCursor(cursor: string): unknown[] {
	try {
		const parts: unknown = JSON.parse(new TextDecoder().decode(fromBase64Url(cursor)));
		return Array.isArray(parts) ? parts : [];
	} catch {
		return [];
	}
}
