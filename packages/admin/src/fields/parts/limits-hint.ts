import type { FieldShape } from "@emdash-cms/contracts";

import { m } from "../../messages/index.js";

/** Says a pair of limits in words, where the field has either. */
export function limitsHint(
	low: unknown,
	high: unknown,
	words: typeof m.fields.valueRange,
	write: (limit: string) => string = String,
): string | undefined {
	const [from, to] = [low, high].map((limit) =>
		typeof limit === "number" || typeof limit === "string" ? write(String(limit)) : undefined,
	);
	if (from !== undefined) return to === undefined ? words.from(from) : words.between(from, to);
	return to === undefined ? undefined : words.upTo(to);
}

export function itemsHint({ validation }: FieldShape): string | undefined {
	return limitsHint(validation?.minItems, validation?.maxItems, m.fields.itemRange);
}

export function isFull({ validation }: FieldShape, items: readonly unknown[]): boolean {
	return items.length >= (validation?.maxItems ?? Infinity);
}
