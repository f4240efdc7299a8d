import { type ReactNode, use } from "react";

import { describeFailure } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import { SelectField } from "../../ui/select-field.js";
import { PluginIdContext } from "../context.js";
import { useChoices } from "../use-choices.js";
import { type Input, type InputProps, isText, textOf } from "./input.js";

function SelectView({ element, value, onChange, readOnly }: InputProps<"select">): ReactNode {
	const { placeholder = m.fields.choose } = element;
	const { choices, isLoading, error } = useChoices(use(PluginIdContext), element);
	const offersNothing = choices.some((choice) => choice.value === "");
	const isClearable = !offersNothing && (textOf(value) === "" || !element.initial_value);
	return (
		<SelectField
			label={element.label}
			emptyLabel={isClearable ? placeholder : undefined}
			note={isLoading && m.common.loading}
			error={error ? m.blockKit.noOptions(describeFailure(error)) : undefined}
			choices={choices}
			value={textOf(value)}
			onChange={onChange}
			readOnly={readOnly}
		/>
	);
}

export const select: Input<"select"> = { holds: isText, View: SelectView };
