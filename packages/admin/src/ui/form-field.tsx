import { CircleAlert } from "lucide-react";
import { type ReactNode, useId } from "react";

import { LOCALE, m } from "../messages/index.js";

import "./form-field.css";

export interface Labelling {
	label: string;
	hint?: ReactNode;
	error?: string;
	isRequired?: boolean;
	isLabelHidden?: boolean;
	/** Shown across from the label, like a count of characters. */
	note?: ReactNode;
	className?: string;
}

/** What ties a control to its label, hint and error. */
export interface ControlProps {
	id: string;
	"aria-labelledby": string;
	"aria-describedby": string | undefined;
	"aria-invalid": true | undefined;
	"aria-required": true | undefined;
}

interface FormFieldProps extends Labelling {
	/** Several controls share the label. */
	isGroup?: boolean;
	children: ReactNode | ((control: ControlProps) => ReactNode);
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactNode {
	return (
		<p id={id} className="field-error" lang={LOCALE}>
			<CircleAlert />
			{children}
		</p>
	);
}

export function FormField(props: FormFieldProps): ReactNode {
	const { label, hint, error, isRequired, isLabelHidden, note, className = "", children } = props;
	const id = useId();
	const labelId = `${id}label`;
	const describedBy = [error && `${id}error`, hint && `${id}hint`].filter(Boolean).join(" ");
	const control: ControlProps = {
		id,
		"aria-labelledby": labelId,
		"aria-describedby": describedBy || undefined,
		"aria-invalid": error ? true : undefined,
		"aria-required": isRequired || undefined,
	};
	const group = props.isGroup
		? { role: "group", "aria-labelledby": labelId, "aria-describedby": describedBy || undefined }
		: undefined;
	const Label = group ? "span" : "label";
	return (
		<div className={`field ${className}`} data-invalid={error ? "" : undefined} {...group}>
			<div className={isLabelHidden ? "visually-hidden" : "field-heading"} lang={LOCALE}>
				<Label id={labelId} htmlFor={group ? undefined : id} className="field-label">
					{label}
				</Label>
				{isRequired && <span className="field-note">{m.common.required}</span>}
				{note && <span className="field-note">{note}</span>}
			</div>
			{typeof children === "function" ? children(control) : children}
			{error && <FieldError id={`${id}error`}>{error}</FieldError>}
			{hint && (
				<p id={`${id}hint`} className="field-hint" lang={LOCALE}>
					{hint}
				</p>
			)}
		</div>
	);
}

/** Moves to the first field inside `container` that shows an error. Says whether there was one. */
export function focusFirstInvalid(container: Element | null): boolean {
	const field = container?.querySelector("[data-invalid]");
	const control =
		field?.querySelector<HTMLElement>("input, textarea, select, [contenteditable=true]") ??
		field?.querySelector("button");
	control?.focus({ preventScroll: true });
	field?.scrollIntoView({ block: "nearest" });
	return Boolean(field);
}
