import { useState } from "react";

import { Unreadable } from "../unreadable.js";

export interface TextFormat {
	write(value: unknown): string;
	/** Gives the value, `null` for none, or an `Unreadable` that holds the text. */
	read(text: string): unknown;
}

/**
 * For a value that is edited as text. What was typed stays as typed for as long as it stands for
 * the value, so that "1.50" does not turn into "1.5" under the caret.
 */
export function useTypedText(
	value: unknown,
	onChange: (value: unknown) => void,
	format: TextFormat,
): [string, (text: string) => void] {
	const [typed, setTyped] = useState<{ text: string; value: unknown }>();
	function type(text: string): void {
		const read = format.read(text);
		setTyped({ text, value: read });
		onChange(read);
	}
	if (value instanceof Unreadable) return [String(value.draft), type];
	if (typed && Object.is(typed.value, value ?? null)) return [typed.text, type];
	return [value === null || value === undefined ? "" : format.write(value), type];
}
