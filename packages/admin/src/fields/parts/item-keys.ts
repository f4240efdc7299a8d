import type { Values } from "@emdash-cms/contracts";

// With positions as keys, a caret or an undo history would change rows.
const keys = new WeakMap<Values, number>();
let lastKey = 0;

export function ownKey(item: Values): number {
	const key = keys.get(item) ?? ++lastKey;
	keys.set(item, key);
	return key;
}

export function edited(item: Values, slug: string, value: unknown): Values {
	const next = { ...item, [slug]: value };
	keys.set(next, ownKey(item));
	return next;
}
