import type { ReactNode } from "react";

/** A table that scrolls sideways where it does not fit, also by keyboard. */
export function TableFrame({ label, children }: { label: string; children: ReactNode }): ReactNode {
	return (
		// oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex, jsx-a11y/prefer-tag-over-role -- It scrolls.
		<div className="card kit-table" role="group" aria-label={label} tabIndex={0}>
			<table>{children}</table>
		</div>
	);
}
