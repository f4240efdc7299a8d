import { ownValue } from "@emdash-cms/contracts";
import type { ElementOf } from "@emdash-cms/contracts/block-kit";

import { findUnreadable, messageOf, Unreadable } from "../../fields/unreadable.js";
import type { Fault } from "../read-part.js";
import type { Input, Inputs, InputType, Values } from "./input.js";

export type Part = ElementOf | Fault;

export function isInput(part: Part): part is ElementOf<InputType> {
	return part.type !== "fault" && part.type !== "button";
}

export function nameOfPart(part: Part): string {
	return part.type === "fault" ? part.type : `${part.type} ${part.action_id}`;
}

export function initialValue(element: ElementOf<InputType>, inputs: Inputs): unknown {
	const given = "initial_value" in element ? element.initial_value : undefined;
	return given ?? inputs[element.type].blank;
}

export function initialValues(parts: readonly Part[], inputs: Inputs): Values {
	const entries = parts
		.filter(isInput)
		.map((element) => [element.action_id, initialValue(element, inputs)] as const);
	return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function isShown({ condition }: ElementOf, values: Values): boolean {
	if (!condition) return true;
	const other = JSON.stringify(ownValue(values, condition.field) ?? null);
	if (condition.eq !== undefined) return other === JSON.stringify(condition.eq);
	return condition.neq === undefined || other !== JSON.stringify(condition.neq);
}

export function problemOf<Type extends InputType>(
	element: ElementOf<Type>,
	value: unknown,
	inputs: Inputs,
): string | undefined {
	const input: Input<Type> = inputs[element.type];
	return messageOf(value) ?? input.problem?.(element, value, inputs);
}

/** What is wrong with the inputs that are shown, by `action_id`. */
export function problemsOf(
	parts: readonly Part[],
	values: Values,
	inputs: Inputs,
): Map<string, string> {
	const problems = new Map<string, string>();
	for (const element of parts.filter(isInput)) {
		const value = ownValue(values, element.action_id);
		const problem = isShown(element, values) && problemOf(element, value, inputs);
		if (problem) problems.set(element.action_id, problem);
	}
	return problems;
}

/** Leaves out what is half typed, however deep. A value with none of that is given back itself. */
export function readable(value: unknown): unknown {
	if (value instanceof Unreadable) return undefined;
	if (findUnreadable(value).length === 0) return value;
	if (Array.isArray(value)) return value.map(readable);
	const entries = Object.entries(Object(value)).map(([name, inner]) => [name, readable(inner)]);
	return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}
