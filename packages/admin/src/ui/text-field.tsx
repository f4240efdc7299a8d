import type { ComponentProps, ReactNode } from "react";

import { FormField, type Labelling } from "./form-field.js";

type Attributes = Pick<
	ComponentProps<"input">,
	"placeholder" | "readOnly" | "inputMode" | "type" | "list" | "autoFocus"
>;

export interface TextFieldProps extends Labelling, Attributes {
	value: string;
	onChange: (value: string) => void;
	onBlur?: () => void;
	/** Makes it a box of this many lines. */
	rows?: number;
	/** For slugs, patterns and the like: a fixed-width font, left to right, and no corrections. */
	isCode?: boolean;
}

const CODE = { "data-code": "", dir: "ltr", spellCheck: false, autoCapitalize: "off" };

export function TextField(props: TextFieldProps): ReactNode {
	const { value, onChange, onBlur, rows, isCode, placeholder, readOnly, autoFocus } = props;
	const shared = {
		className: "control",
		autoComplete: "off",
		dir: "auto",
		...(isCode && CODE),
		value,
		placeholder,
		readOnly,
		autoFocus,
		onBlur,
		onChange: (event: { target: { value: string } }): void => onChange(event.target.value),
	};
	return (
		<FormField {...props}>
			{(control) =>
				rows === undefined ? (
					<input
						{...control}
						{...shared}
						type={props.type}
						inputMode={props.inputMode}
						list={props.list}
					/>
				) : (
					<textarea {...control} {...shared} rows={rows} />
				)
			}
		</FormField>
	);
}
