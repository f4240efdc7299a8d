import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { Label, Meter } from "react-aria-components";

export function MeterBlock({ block }: BlockProps<"meter">): ReactNode {
	const { label, value, min = 0, max = 100, custom_value } = block;
	return (
		<Meter
			className="field kit-meter"
			value={value}
			minValue={min}
			maxValue={max > min ? max : min + 1}
			valueLabel={custom_value}
		>
			{({ percentage, valueText }) => (
				<>
					<div className="field-heading">
						<Label className="field-label">{label}</Label>
						<bdi className="field-hint">{valueText}</bdi>
					</div>
					<div className="kit-meter-track">
						<div style={{ inlineSize: `${percentage}%` }} />
					</div>
				</>
			)}
		</Meter>
	);
}
