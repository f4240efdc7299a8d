import { useState } from "react";

import { isSameJson } from "../editor/same-json.js";

export interface Changes<Values> {
	/** The stored values with the changes on top. */
	values: Values;
	/** Only what differs from the stored values, so that a save leaves other people's changes alone. */
	changes: Partial<Values>;
	hasChanges: boolean;
	change: (changes: Partial<Values>) => void;
	/** Forgets these changes, but not any that were made since. */
	settle: (changes: Partial<Values>) => void;
}

function without<Values>(values: Partial<Values>, known: object): Partial<Values> {
	const rest = { ...values };
	for (const [key, value] of Object.entries(known)) {
		if (isSameJson(Reflect.get(rest, key), value)) Reflect.deleteProperty(rest, key);
	}
	return rest;
}

/** A form's state, kept as changes to `stored`, which may be read anew at any time. */
export function useChanges<Values extends object>(stored: Values): Changes<Values> {
	const [edits, setEdits] = useState<Partial<Values>>({});
	const changes = without(edits, stored);
	return {
		values: { ...stored, ...changes },
		changes,
		hasChanges: Object.keys(changes).length > 0,
		change: (more) => setEdits((current) => ({ ...current, ...more })),
		settle: (settled) => setEdits((current) => without(current, settled)),
	};
}
