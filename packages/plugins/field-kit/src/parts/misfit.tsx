import type { MouseEvent, ReactNode } from "react";

import { m } from "../messages.js";

interface MisfitProps {
	label: string;
	value: unknown;
	onClear: () => void;
}

/** Stands in for an input that could not show the stored value, and so would write over it unseen. */
export function Misfit({ label, value, onClear }: MisfitProps): ReactNode {
	/** The button goes, so the focus passes to what takes its place. */
	function clear({ currentTarget: button }: MouseEvent): void {
		const around = ["td", "tr", ".field-kit-fields > .field", "details", "fieldset"].map(
			(selector) => button.closest(selector),
		);
		const widget = button.closest("fieldset");
		onClear();
		requestAnimationFrame(() => {
			const place = around.find((each) => each?.isConnected && widget?.contains(each));
			place?.querySelector<HTMLElement>("input, select, textarea, button")?.focus();
		});
	}

	return (
		<div className="field-kit-notice">
			<p>{m.doesNotFit}</p>
			<code dir="ltr">{JSON.stringify(value)}</code>
			<button type="button" aria-label={m.clearNamed(label)} onClick={clear}>
				{m.clear}
			</button>
		</div>
	);
}
