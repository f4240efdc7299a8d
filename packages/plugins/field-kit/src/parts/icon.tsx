import type { ReactNode } from "react";

const PATHS = {
	up: "M8 13V3M4 7l4-4 4 4",
	down: "M8 3v10M4 9l4 4 4-4",
	cross: "M4 4l8 8M12 4l-8 8",
	plus: "M8 3v10M3 8h10",
	chevron: "M4 6l4 4 4-4",
};

type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
	return (
		<svg className="field-kit-icon" width="16" height="16" viewBox="0 0 16 16" aria-hidden="true">
			<path d={PATHS[name]} />
		</svg>
	);
}

interface IconButtonProps {
	icon: IconName;
	label: string;
	/** Unlike `disabled`, this keeps the keyboard's focus. */
	isInactive?: boolean;
	onPress: () => void;
}

export function IconButton({ icon, label, isInactive, onPress }: IconButtonProps): ReactNode {
	return (
		<button
			type="button"
			className="field-kit-icon-button"
			aria-label={label}
			title={label}
			aria-disabled={isInactive || undefined}
			onClick={isInactive ? undefined : onPress}
		>
			<Icon name={icon} />
		</button>
	);
}
