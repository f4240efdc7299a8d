import { toInstant } from "@emdash-cms/contracts";
import { type ReactNode, useRef } from "react";

import { m } from "../../messages/index.js";
import { FormField, type Labelling } from "../../ui/form-field.js";
import { messageOf, Unreadable } from "../unreadable.js";
import { useTypedText } from "./use-typed-text.js";

const MINUTE = 60_000;

function toLocalText(value: unknown): string {
	const instant = toInstant(value);
	if (instant === undefined) return "";
	const date = new Date(instant);
	const shifted = new Date(date.getTime() - date.getTimezoneOffset() * MINUTE);
	return shifted.toISOString().slice(0, "0000-00-00T00:00".length);
}

interface InstantBoxProps extends Labelling {
	value: unknown;
	onChange: (value: unknown) => void;
	/** The writer has left the box or pressed Enter. */
	onDone?: () => void;
	readOnly?: boolean;
}

/** Shows an instant in the browser's zone. It reports only what is typed, so seconds survive a look. */
export function InstantBox(props: InstantBoxProps): ReactNode {
	const { value, onChange, onDone, readOnly, error } = props;
	const input = useRef<HTMLInputElement>(null);
	const isPartial = (): boolean => input.current?.validity.badInput === true;
	const [text, type] = useTypedText(value, onChange, {
		write: toLocalText,
		read(typed) {
			if (typed === "" && !isPartial()) return null;
			return toInstant(new Date(typed)) ?? new Unreadable(typed, m.fields.partialDate);
		},
	});

	// A date that is partly filled in reads as "", so going from empty to partial fires no event.
	function notePartial(): void {
		if (text === "" && isPartial() !== value instanceof Unreadable) type("");
	}

	return (
		<FormField {...props} error={messageOf(value) ?? error}>
			{(control) => (
				<input
					{...control}
					ref={input}
					className="control"
					type="datetime-local"
					max="9999-12-31T23:59"
					value={text}
					readOnly={readOnly}
					onChange={(event) => type(event.target.value)}
					onKeyDown={(event) => event.key === "Enter" && onDone?.()}
					onKeyUp={() => value instanceof Unreadable && notePartial()}
					onBlur={() => {
						notePartial();
						onDone?.();
					}}
				/>
			)}
		</FormField>
	);
}
