import type { ElementOf, ElementType } from "@emdash-cms/contracts/block-kit";
import type { ComponentType } from "react";

export type InputType = Exclude<ElementType, "button">;

export type Values = Record<string, unknown>;

export interface InputProps<Type extends InputType> {
	element: ElementOf<Type>;
	value: unknown;
	onChange: (value: unknown) => void;
	error?: string;
	readOnly: boolean;
	/** For an input that holds others, which could not import the list that it is on. */
	inputs: Inputs;
}

/** How one type of element is edited. */
export interface Input<Type extends InputType> {
	View: ComponentType<InputProps<Type>>;
	/** Whether it can show a stored value, and so would not overwrite it unseen. */
	holds: (value: unknown) => boolean;
	/** Its value when the plugin gives none. */
	blank?: unknown;
	/** Outside a form it reports when it is left, and not at every key. */
	isTyped?: boolean;
	problem?: (element: ElementOf<Type>, value: unknown, inputs: Inputs) => string | undefined;
}

export type Inputs = { [Type in InputType]: Input<Type> };

export function isText(value: unknown): value is string | number {
	return typeof value === "string" || typeof value === "number";
}

export function textOf(value: unknown): string {
	return isText(value) ? String(value) : "";
}

/** One choice for each value. */
export function distinct<Choice extends { value: string }>(choices: readonly Choice[]): Choice[] {
	return [...new Map(choices.map((choice) => [choice.value, choice])).values()];
}
