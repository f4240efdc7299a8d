import { ownValue } from "@emdash-cms/contracts";
import { BLOCK_KIT_LIMITS } from "@emdash-cms/contracts/block-kit";
import { createElement, Fragment, type ReactNode, use } from "react";

import { Unreadable } from "../../fields/unreadable.js";
import { m } from "../../messages/index.js";
import { ConversationContext, DepthContext } from "../context.js";
import { Notice } from "../notice.js";
import { keyed } from "../read-part.js";
import { ActionButton } from "./button.js";
import type { Input, InputProps, Inputs, InputType, Values } from "./input.js";
import { isShown, nameOfPart, type Part } from "./values.js";

export function InputView<Type extends InputType>(props: InputProps<Type>): ReactNode {
	const { element, value, inputs } = props;
	const input: Input<Type> = inputs[element.type];
	const isUnset = value === undefined || value === null || value instanceof Unreadable;
	if (!isUnset && !input.holds(value)) return <Notice>{m.blockKit.misfit(element.label)}</Notice>;
	return createElement(input.View, props);
}

interface ElementListProps {
	parts: readonly Part[];
	values: Values;
	onChange: (name: string, value: unknown) => void;
	/** By `action_id`. */
	errors?: ReadonlyMap<string, string>;
	readOnly?: boolean;
	inputs: Inputs;
}

/** Inputs that together edit one object, each the property that its `action_id` names. */
export function ElementList(props: ElementListProps): ReactNode {
	const { parts, values, onChange, errors, readOnly = false, inputs } = props;
	const depth = use(DepthContext) + 1;
	const canAct = use(ConversationContext) !== undefined;
	// The innermost block may still be a form with a repeater in it.
	if (depth > BLOCK_KIT_LIMITS.depth + 2) return <Notice>{m.blockKit.tooDeep}</Notice>;

	function draw(part: Part): ReactNode {
		if (part.type === "fault") return <Notice>{part.message}</Notice>;
		if (!isShown(part, values)) return null;
		if (part.type === "button") {
			return canAct ? <ActionButton element={part} /> : <Notice>{m.blockKit.noButtons}</Notice>;
		}
		return (
			<InputView
				element={part}
				value={ownValue(values, part.action_id)}
				onChange={(value) => onChange(part.action_id, value)}
				error={errors?.get(part.action_id)}
				readOnly={readOnly}
				inputs={inputs}
			/>
		);
	}

	return (
		<DepthContext value={depth}>
			{keyed(parts, nameOfPart).map(([key, part]) => (
				<Fragment key={key}>{draw(part)}</Fragment>
			))}
		</DepthContext>
	);
}
