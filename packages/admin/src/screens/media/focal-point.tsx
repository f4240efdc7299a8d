import { type KeyboardEvent, type MouseEvent, type ReactNode, useId } from "react";

import { m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";

export interface Focus {
	focalX: number | null;
	focalY: number | null;
}

const STEP = 0.05;
const FINE_STEP = 0.01;
const DIRECTIONS: Partial<Record<string, [number, number]>> = {
	ArrowLeft: [-1, 0],
	ArrowRight: [1, 0],
	ArrowUp: [0, -1],
	ArrowDown: [0, 1],
};

function percent(fraction: number): number {
	return Math.round(Math.min(1, Math.max(0, fraction)) * 100);
}

interface FocalPointProps {
	address: string;
	value: Focus;
	onChange: (focus: Focus) => void;
}

export function FocalPoint({ address, value, onChange }: FocalPointProps): ReactNode {
	const hint = useId();
	const isSet = value.focalX !== null || value.focalY !== null;
	const x = value.focalX ?? 0.5;
	const y = value.focalY ?? 0.5;

	function set(toX: number, toY: number): void {
		onChange({ focalX: percent(toX) / 100, focalY: percent(toY) / 100 });
	}
	function point({ detail, clientX, clientY, currentTarget }: MouseEvent): void {
		// A press by keyboard has no position.
		if (detail === 0) return set(x, y);
		const { left, top, width, height } = currentTarget.getBoundingClientRect();
		set((clientX - left) / width, (clientY - top) / height);
	}
	function nudge(event: KeyboardEvent): void {
		const direction = DIRECTIONS[event.key];
		if (!direction) return;
		event.preventDefault();
		const step = event.shiftKey ? FINE_STEP : STEP;
		set(x + direction[0] * step, y + direction[1] * step);
	}

	return (
		<div className="field">
			<div className="media-stage">
				{/* A picture is not mirrored in a right-to-left layout, so neither is the mark. */}
				<button
					type="button"
					dir="ltr"
					className="focal-point"
					aria-label={m.media.focalPoint}
					aria-describedby={hint}
					onClick={point}
					onKeyDown={nudge}
				>
					<img src={address} alt="" draggable={false} />
					{isSet && (
						<i style={{ insetInlineStart: `${x * 100}%`, insetBlockStart: `${y * 100}%` }} />
					)}
				</button>
			</div>
			<div className="media-row">
				<output>{isSet ? m.media.focalAt(percent(x), percent(y)) : m.media.focalUnset}</output>
				<Button
					variant="ghost"
					isInactive={!isSet}
					onClick={() => onChange({ focalX: null, focalY: null })}
				>
					{m.media.focalClear}
				</Button>
			</div>
			<p id={hint} className="field-hint">
				{m.media.focalHint}
			</p>
		</div>
	);
}
