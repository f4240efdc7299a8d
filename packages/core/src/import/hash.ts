/** A 32-bit FNV-1a hash, which is the same in every release. It is no secret and no proof. */
export function hashOf(text: string): number {
	let hash = 0x811c9dc5;
	for (let at = 0; at < text.length; at++) {
		const point = text.codePointAt(at) ?? 0;
		if (point > 0xffff) at++;
		hash = Math.imul(hash ^ point, 0x01000193);
	}
	return hash >>> 0;
}
