import { Check } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";

import { LOCALE, m } from "../../messages/index.js";

const STEPS = ["connect", "analyse", "map", "run", "report"] as const;
export type StepName = (typeof STEPS)[number];

export function Steps({ current }: { current: StepName }): ReactNode {
	const at = STEPS.indexOf(current);
	return (
		<ol className="plain-list import-steps" aria-label={m.importing.stepsLabel}>
			{STEPS.map((step, index) => (
				<li
					key={step}
					aria-current={index === at ? "step" : undefined}
					data-done={index < at ? "" : undefined}
				>
					<span className="disc" aria-hidden>
						{index < at ? <Check /> : (index + 1).toLocaleString(LOCALE)}
					</span>
					<span>{m.importing.steps[step]}</span>
				</li>
			))}
		</ol>
	);
}

interface StepHeadingProps {
	title: string;
	hint: string;
	actions?: ReactNode;
}

/** Takes the keyboard's place when the button that led here has gone with the step before. */
export function StepHeading({ title, hint, actions }: StepHeadingProps): ReactNode {
	const heading = useRef<HTMLHeadingElement>(null);
	useEffect(() => {
		if (document.activeElement !== document.body) return;
		heading.current?.focus({ preventScroll: true });
		scrollTo(0, 0);
	}, []);
	return (
		<div className="section-header import-heading">
			<div>
				<h2 ref={heading} tabIndex={-1} aria-live="polite">
					{title}
				</h2>
				<p className="muted">{hint}</p>
			</div>
			{actions}
		</div>
	);
}
