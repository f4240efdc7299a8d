import { type ReactNode, useEffect, useRef, useState } from "react";

interface Feedback {
	/** A live region, to be rendered once. */
	status: ReactNode;
	/** Announces a change, and runs `afterwards` once that is on the screen, to move the focus. */
	tell: (message: string, afterwards?: () => void) => void;
}

export function useFeedback(): Feedback {
	const [told, setTold] = useState({ message: "" });
	const pending = useRef<() => void>(undefined);
	useEffect(() => {
		pending.current?.();
		pending.current = undefined;
	});
	return {
		status: (
			<span className="visually-hidden" aria-live="polite">
				{told.message}
			</span>
		),
		tell(message, afterwards) {
			pending.current = afterwards;
			setTold({ message });
		},
	};
}
