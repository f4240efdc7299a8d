import { useMemo, useState } from "react";

function copyOf(value: unknown): unknown {
	return JSON.parse(JSON.stringify(value) ?? "null");
}

/**
 * Values go to a widget and back as copies. So it cannot change the stored version in place, and
 * what is not JSON throws in the widget, instead of stopping every save of the entry.
 */
export function useLentValue(
	value: unknown,
	onChange: (value: unknown) => void,
): [unknown, (next: unknown) => void] {
	const [last, setLast] = useState<{ theirs: unknown; ours: unknown }>();
	const copy = useMemo(() => (value === undefined ? value : copyOf(value)), [value]);
	function change(theirs: unknown): void {
		const ours = copyOf(theirs);
		setLast({ theirs, ours });
		onChange(ours);
	}
	// A widget may know its own last value by identity.
	return [last && last.ours === value ? (last.theirs ?? null) : copy, change];
}
