import { toInstant } from "@emdash-cms/contracts";
import { type ReactNode, useRef } from "react";

import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { FormField, type Labelling } from "../../ui/form-field.js";
import { fromWallClock, toWallClock } from "../../ui/wall-clock.js";
import { messageOf, Unreadable } from "../unreadable.js";
import { useTypedText } from "./use-typed-text.js";

interface InstantBoxProps extends Labelling {
	value: unknown;
	onChange: (value: unknown) => void;
	/** The writer has left the box or pressed Enter. */
	onDone?: () => void;
	readOnly?: boolean;
}

/** Shows an instant in the site's zone. It reports only what is typed, so seconds survive a look. */
export function InstantBox(props: InstantBoxProps): ReactNode {
	const { value, onChange, onDone, readOnly, error } = props;
	const { timeZone } = useSite();
	const input = useRef<HTMLInputElement>(null);
	const isPartial = (): boolean => input.current?.validity.badInput === true;
	const [text, type] = useTypedText(value, onChange, {
		write(stored) {
			const instant = toInstant(stored);
			return instant === undefined ? "" : toWallClock(instant, timeZone);
		},
		read(typed) {
			if (typed === "" && !isPartial()) return null;
			return fromWallClock(typed, timeZone) ?? new Unreadable(typed, m.fields.partialDate);
		},
	});

	// A date that is partly filled in reads as "", so going from empty to partial fires no event.
	function notePartial(): void {
		if (text === "" && isPartial() !== value instanceof Unreadable) type("");
	}

	return (
		<FormField {...props} note={timeZone} error={messageOf(value) ?? error}>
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
