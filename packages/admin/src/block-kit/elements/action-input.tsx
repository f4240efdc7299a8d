import type { ElementOf } from "@emdash-cms/contracts/block-kit";
import { type KeyboardEvent, type ReactNode, useState } from "react";

import { useAction } from "../use-action.js";
import { InputView } from "./element-list.js";
import type { InputType } from "./input.js";
import { INPUTS } from "./registry.js";
import { initialValue, problemOf } from "./values.js";

/** An input outside a form, whose every change is an action. */
export function ActionInput({ element }: { element: ElementOf<InputType> }): ReactNode {
	const { act } = useAction(element.action_id);
	const { isTyped } = INPUTS[element.type];
	const initial = initialValue(element, INPUTS);
	const given = JSON.stringify(initial);
	const [edit, setEdit] = useState<{ value: unknown; over: string; isSent: boolean }>();
	// Once it is sent, a new value from the plugin takes its place.
	if (edit?.isSent && edit.over !== given) setEdit(undefined);
	const value = edit ? edit.value : initial;
	const error = edit && problemOf(element, value, INPUTS);

	async function report(next: unknown): Promise<void> {
		const sent = { value: next, over: given, isSent: true };
		setEdit(sent);
		if (await act(next)) return;
		// A switch goes back to what is true, but typing is not thrown away.
		const after = isTyped ? { ...sent, isSent: false } : undefined;
		setEdit((latest) => (latest === sent ? after : latest));
	}

	function finish(): void {
		if (edit && !edit.isSent && !error) void report(value);
	}

	function onKeyDown({ key, target, nativeEvent }: KeyboardEvent): void {
		if (key === "Enter" && target instanceof HTMLInputElement && !nativeEvent.isComposing) finish();
	}

	return (
		// oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- They come from the input inside.
		<div
			className="kit-action-input"
			onKeyDown={onKeyDown}
			onBlur={({ currentTarget, relatedTarget }) => {
				if (!currentTarget.contains(relatedTarget)) finish();
			}}
		>
			<InputView
				element={element}
				value={value}
				onChange={(next) =>
					isTyped ? setEdit({ value: next, over: given, isSent: false }) : void report(next)
				}
				error={error}
				readOnly={false}
				inputs={INPUTS}
			/>
		</div>
	);
}
