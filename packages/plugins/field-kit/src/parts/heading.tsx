import type { ReactNode } from "react";

import { m } from "../messages.js";

interface HeadingProps {
	label: string;
	/** Of the label itself. */
	id?: string;
	/** The control's id, where there is only one. */
	htmlFor?: string;
	required?: boolean;
}

export function Heading({ label, id, htmlFor, required }: HeadingProps): ReactNode {
	const Label = htmlFor ? "label" : "span";
	return (
		<span className="field-kit-heading">
			<Label id={id} htmlFor={htmlFor} className="field-label">
				<bdi>{label}</bdi>
			</Label>
			{required && <small>{m.required}</small>}
		</span>
	);
}

export function Hint(props: { id?: string; isError?: boolean; children?: string }): ReactNode {
	if (!props.children) return null;
	return (
		<p
			id={props.id}
			className={props.isError ? "field-error" : "field-hint"}
			role={props.isError ? "alert" : undefined}
		>
			<bdi>{props.children}</bdi>
		</p>
	);
}
