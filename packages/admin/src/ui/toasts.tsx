import { CircleAlert, CircleCheck, Info, X } from "lucide-react";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";

import { describeFailure } from "../api/failure.js";
import { m } from "../messages/index.js";
import { Button, IconButton } from "./button.js";

import "./toasts.css";

interface Toast {
	message: string;
	/** Stays until it is dismissed. */
	isFailure?: boolean;
	/** It tells of neither a success nor a failure. */
	isNeutral?: boolean;
	undo?: () => Promise<unknown>;
}

const MOST_SHOWN = 3;
const SHOWN_MS = 4000;
const SHOWN_WITH_UNDO_MS = 10_000;

let toasts: readonly (Toast & { id: number })[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function setToasts(next: typeof toasts): void {
	toasts = next;
	for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
	listeners.add(listener);
	return () => listeners.delete(listener);
}

function dismiss(id: number): void {
	setToasts(toasts.filter((toast) => toast.id !== id));
}

export function showToast(toast: Toast): void {
	const others = toasts.filter(({ message, undo }) => undo || message !== toast.message);
	setToasts([...others, { ...toast, id: ++lastId }].slice(-MOST_SHOWN));
}

export function showFailure(error: unknown): void {
	showToast({ message: describeFailure(error), isFailure: true });
}

function ToastCard({ id, message, isFailure, isNeutral, undo }: Toast & { id: number }): ReactNode {
	const [isHovered, setHovered] = useState(false);
	const [isFocused, setFocused] = useState(false);
	useEffect(() => {
		if (isFailure || isHovered || isFocused) return undefined;
		const timer = setTimeout(() => dismiss(id), undo ? SHOWN_WITH_UNDO_MS : SHOWN_MS);
		return () => clearTimeout(timer);
	}, [id, isFailure, isHovered, isFocused, undo]);

	const [tone, Icon] = isNeutral ? ["neutral", Info] : ["success", CircleCheck];
	return (
		<div
			className="toast"
			data-tone={isFailure ? "danger" : tone}
			onPointerEnter={() => setHovered(true)}
			onPointerLeave={() => setHovered(false)}
			onFocus={() => setFocused(true)}
			onBlur={() => setFocused(false)}
		>
			{isFailure ? <CircleAlert /> : <Icon />}
			<p>{message}</p>
			{undo && (
				<Button
					onClick={() => {
						dismiss(id);
						undo().catch(showFailure);
					}}
				>
					{m.common.undo}
				</Button>
			)}
			<IconButton icon={X} label={m.common.dismiss} onClick={() => dismiss(id)} />
		</div>
	);
}

export function Toasts(): ReactNode {
	const shown = useSyncExternalStore(subscribe, () => toasts);
	return (
		// The data attribute keeps the region in reach while a dialog makes the rest of the page inert.
		<section
			className="toasts"
			aria-label={m.common.notifications}
			aria-live="polite"
			data-react-aria-top-layer="true"
		>
			{shown.map((toast) => (
				<ToastCard key={toast.id} {...toast} />
			))}
		</section>
	);
}
