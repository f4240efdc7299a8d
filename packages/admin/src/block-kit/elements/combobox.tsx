import { ChevronDown } from "lucide-react";
import { type ReactNode, use } from "react";
import {
	ComboBox,
	ComboBoxStateContext,
	Input as Box,
	ListBox,
	ListBoxItem,
	Popover,
} from "react-aria-components";

import { m } from "../../messages/index.js";
import { FormField } from "../../ui/form-field.js";
import { distinct, type Input, type InputProps, isText, textOf } from "./input.js";

import "../../ui/search-picker.css";

/** The focus opens the list, but a click on a box that already has it would not. */
function FilterBox({
	placeholder,
	readOnly,
}: {
	placeholder?: string;
	readOnly: boolean;
}): ReactNode {
	const menu = use(ComboBoxStateContext);
	return (
		<Box
			className="control"
			dir="auto"
			placeholder={placeholder}
			onClick={() => readOnly || menu?.open(null, "manual")}
		/>
	);
}

function ComboboxView({ element, value, onChange, readOnly }: InputProps<"combobox">): ReactNode {
	const chosen = textOf(value);
	const isUnlisted = chosen !== "" && !element.options.some((option) => option.value === chosen);
	const options = [...(isUnlisted ? [{ value: chosen, label: chosen }] : []), ...element.options];
	return (
		<FormField label={element.label}>
			{(control) => (
				<ComboBox
					id={control.id}
					aria-labelledby={control["aria-labelledby"]}
					className="select"
					allowsEmptyCollection
					menuTrigger="focus"
					isReadOnly={readOnly}
					value={chosen || null}
					onChange={(key) => textOf(key) !== chosen && onChange(textOf(key))}
				>
					<FilterBox placeholder={element.placeholder} readOnly={readOnly} />
					<ChevronDown />
					<Popover className="picker-options" offset={4}>
						<ListBox renderEmptyState={() => <p className="muted">{m.fields.noMatches}</p>}>
							{distinct(options).map((option) => (
								<ListBoxItem key={option.value} id={option.value} textValue={option.label}>
									<span className="truncate">{option.label}</span>
								</ListBoxItem>
							))}
						</ListBox>
					</Popover>
				</ComboBox>
			)}
		</FormField>
	);
}

export const combobox: Input<"combobox"> = { holds: isText, View: ComboboxView };
