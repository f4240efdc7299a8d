import type { ElementOf } from "@emdash-cms/contracts/block-kit";

import { limitsHint } from "../../fields/parts/limits-hint.js";
import { NumberBox } from "../../fields/parts/number-box.js";
import { m } from "../../messages/index.js";
import { type Input, isText } from "./input.js";

function problem({ min, max }: ElementOf<"number_input">, value: unknown): string | undefined {
	if (typeof value !== "number") return undefined;
	if (min !== undefined && value < min) return m.refusals.tooLow(String(min));
	return max !== undefined && value > max ? m.refusals.tooHigh(String(max)) : undefined;
}

export const numberInput: Input<"number_input"> = {
	holds: isText,
	isTyped: true,
	problem,
	View: ({ element, value, onChange, error, readOnly }) => (
		<NumberBox
			form="decimal"
			label={element.label}
			hint={limitsHint(element.min, element.max, m.fields.valueRange)}
			value={value}
			onChange={onChange}
			error={error}
			readOnly={readOnly}
		/>
	),
};
