import { type ReactNode, useEffect, useId, useRef } from "react";

import { m } from "./messages.js";
import type { Loaded } from "./requests.js";

const ICONS = {
	up: "M12 19V5m-6 6 6-6 6 6",
	down: "M12 5v14m-6-6 6 6 6-6",
	remove: "m6 6 12 12M6 18 18 6",
	back: "m14 6-6 6 6 6",
};

export function Icon({ name }: { name: keyof typeof ICONS }): ReactNode {
	return (
		<svg className="forms-icon" width="16" height="16" viewBox="0 0 24 24" aria-hidden>
			<path d={ICONS[name]} />
		</svg>
	);
}

export function Banner(props: {
	tone: "danger" | "warning";
	text: string;
	children?: ReactNode;
}): ReactNode {
	return (
		<div
			className="banner"
			data-tone={props.tone}
			role={props.tone === "danger" ? "alert" : undefined}
		>
			<span className="forms-grow">{props.text}</span>
			{props.children}
		</div>
	);
}

/** Stands in for data that is not there. */
export function Pending({ error, reload }: Loaded<unknown>): ReactNode {
	if (!error) {
		return (
			<p className="muted" aria-busy>
				{m.loading}
			</p>
		);
	}
	return (
		<Banner tone="danger" text={error.message}>
			<button type="button" onClick={reload}>
				{m.tryAgain}
			</button>
		</Banner>
	);
}

/** Takes the focus that was lost when the link to this view went away. */
export function Title({ children }: { children: string }): ReactNode {
	const heading = useRef<HTMLHeadingElement>(null);
	useEffect(() => {
		if (document.activeElement === document.body) heading.current?.focus();
	}, []);
	return (
		<h1 ref={heading} tabIndex={-1} dir="auto">
			{children}
		</h1>
	);
}

interface TextFieldProps {
	label: string;
	value: string;
	onChange: (value: string) => void;
	hint?: string;
	problem?: string;
	/** Makes it a text area. */
	rows?: number;
	id?: string;
}

export function TextField({
	label,
	value,
	onChange,
	hint,
	problem,
	rows,
	id,
}: TextFieldProps): ReactNode {
	const own = useId();
	const Control = rows ? "textarea" : "input";
	const note = problem ?? hint;
	return (
		<div className="field">
			<label htmlFor={id ?? own}>{label}</label>
			<Control
				id={id ?? own}
				dir="auto"
				rows={rows}
				value={value}
				onChange={(event) => onChange(event.target.value)}
				aria-invalid={problem ? true : undefined}
				aria-describedby={note && `${own}-note`}
			/>
			{note && (
				<span id={`${own}-note`} className={problem ? "field-error" : "field-hint"}>
					{note}
				</span>
			)}
		</div>
	);
}

export interface Question {
	title: string;
	text: string;
	action: string;
	onConfirm: () => void;
}

export function Confirm({
	question,
	onClose,
}: {
	question: Question;
	onClose: () => void;
}): ReactNode {
	const id = useId();
	const dialog = useRef<HTMLDialogElement>(null);
	useEffect(() => dialog.current?.showModal(), []);
	function answer(isYes: boolean): void {
		dialog.current?.close();
		if (isYes) question.onConfirm();
	}
	return (
		<dialog
			ref={dialog}
			className="forms-dialog"
			onClose={onClose}
			aria-labelledby={id}
			aria-describedby={`${id}-text`}
		>
			<div className="stack">
				<h2 id={id}>{question.title}</h2>
				<p id={`${id}-text`}>{question.text}</p>
				<div className="cluster">
					<button type="button" onClick={() => answer(false)}>
						{m.cancel}
					</button>
					<button
						type="button"
						className="button"
						data-variant="danger"
						onClick={() => answer(true)}
					>
						{question.action}
					</button>
				</div>
			</div>
		</dialog>
	);
}
