import { Braces } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { TextField } from "../../ui/text-field.js";
import type { FieldKind, InputProps } from "../field-kind.js";
import { type TextFormat, useTypedText } from "../parts/use-typed-text.js";
import { Unreadable } from "../unreadable.js";

const FEWEST_ROWS = 4;
const MOST_ROWS = 20;
const CELL_CHARACTERS = 200;

const JSON_TEXT: TextFormat = {
	write: (value) => JSON.stringify(value, null, 2),
	read(text) {
		if (text.trim() === "") return null;
		try {
			return JSON.parse(text, (_key, value: unknown) => {
				// It would be sent as null.
				if (value === Infinity || value === -Infinity) throw new Error(m.fields.hugeNumber);
				return value;
			});
		} catch (error) {
			return new Unreadable(text, m.fields.badJson(error instanceof Error ? error.message : ""));
		}
	},
};

function JsonInput({ value, onChange, labelling, readOnly }: InputProps): ReactNode {
	const [text, type] = useTypedText(value, onChange, JSON_TEXT);
	const rows = Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, text.split("\n").length));
	return (
		<TextField {...labelling} isCode rows={rows} value={text} readOnly={readOnly} onChange={type} />
	);
}

export const jsonKind: FieldKind = {
	icon: Braces,
	Input: JsonInput,
	Cell: ({ value }) => <code>{JSON.stringify(value).slice(0, CELL_CHARACTERS)}</code>,
};
