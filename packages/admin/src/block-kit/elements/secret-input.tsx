import { m } from "../../messages/index.js";
import { FormField } from "../../ui/form-field.js";
import { type Input, isText, textOf } from "./input.js";

/** An empty box has no value at all, so that a plugin keeps the secret that it has. */
export const secretInput: Input<"secret_input"> = {
	holds: isText,
	isTyped: true,
	View: ({ element, value, onChange, readOnly }) => (
		<FormField label={element.label} hint={element.has_value ? m.blockKit.secretKept : undefined}>
			{(control) => (
				<input
					{...control}
					className="control"
					type="password"
					// Otherwise the browser would fill in the admin's own password.
					autoComplete="new-password"
					placeholder={element.has_value ? "••••••••" : element.placeholder}
					value={textOf(value)}
					readOnly={readOnly}
					onChange={({ target }) => onChange(target.value || undefined)}
				/>
			)}
		</FormField>
	),
};
