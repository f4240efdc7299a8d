import type { ReactNode } from "react";

import { m } from "../messages.js";

interface MisfitProps {
	label: string;
	value: unknown;
	onClear: () => void;
}

/** Stands in for an input that could not show the stored value, and so would write over it unseen. */
export function Misfit({ label, value, onClear }: MisfitProps): ReactNode {
	return (
		<div className="field-kit-notice">
			<p>{m.doesNotFit}</p>
			<code dir="ltr">{JSON.stringify(value)}</code>
			<button type="button" aria-label={m.clearNamed(label)} onClick={onClear}>
				{m.clear}
			</button>
		</div>
	);
}
