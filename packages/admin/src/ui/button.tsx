import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "wouter";

import "./button.css";

interface Look {
	variant?: "primary" | "secondary" | "ghost" | "danger";
	icon?: LucideIcon;
}

interface ButtonProps extends Look, ComponentProps<"button"> {
	/** Shows a spinner and ignores presses. */
	isPending?: boolean;
	/** Ignores presses but, unlike `disabled`, keeps the keyboard's focus. */
	isInactive?: boolean;
}

export function Button({
	variant = "secondary",
	icon: Icon,
	isPending = false,
	isInactive = false,
	className = "",
	onClick,
	children,
	...rest
}: ButtonProps): ReactNode {
	const ignoresPresses = isPending || isInactive;
	return (
		<button
			type="button"
			className={`button ${className}`}
			data-variant={variant}
			aria-disabled={ignoresPresses || undefined}
			onClick={ignoresPresses ? (event) => event.preventDefault() : onClick}
			{...rest}
		>
			{isPending ? <LoaderCircle className="spinner" /> : Icon && <Icon />}
			{children}
		</button>
	);
}

export function IconButton({
	label,
	className = "",
	...rest
}: Omit<ButtonProps, "children"> & { label: string; icon: LucideIcon }): ReactNode {
	return (
		<Button
			variant="ghost"
			className={`icon-button ${className}`}
			aria-label={label}
			title={label}
			{...rest}
		/>
	);
}

interface ButtonLinkProps extends Look, ComponentProps<"a"> {
	href: string;
	/** The address is a whole one, for the browser to load, and not one of the admin's screens. */
	isExternal?: boolean;
}

export function ButtonLink({
	variant = "secondary",
	icon: Icon,
	isExternal = false,
	className = "",
	children,
	...rest
}: ButtonLinkProps): ReactNode {
	const Anchor = isExternal ? "a" : Link;
	return (
		<Anchor className={`button ${className}`} data-variant={variant} {...rest}>
			{Icon && <Icon />}
			{children}
		</Anchor>
	);
}
