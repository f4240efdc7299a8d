import type { SettingField } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { NumberBox } from "../../fields/parts/number-box.js";
import { m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";
import { FormField, type Labelling } from "../../ui/form-field.js";
import { SelectField } from "../../ui/select-field.js";
import { TextField } from "../../ui/text-field.js";
import { Toggle } from "../../ui/toggle.js";

const MULTILINE_ROWS = 5;

interface ValueProps {
	value: unknown;
	onChange: (value: unknown) => void;
	/** Whether a secret is stored. */
	isSet: boolean;
}

/** Its value is `""` to leave the stored secret alone, and `null` to clear it. */
function SecretInput({ value, onChange, isSet, ...labelling }: ValueProps & Labelling): ReactNode {
	const isCleared = value === null;
	const state = m.plugins.secret[isCleared ? "cleared" : isSet ? "set" : "unset"];
	return (
		<FormField {...labelling} note={!value && state}>
			{(control) => (
				<div className="secret-setting">
					<input
						{...control}
						className="control"
						type="password"
						// Browsers ignore "off", and would fill in the password of the admin's own account.
						autoComplete="new-password"
						placeholder={isSet && !isCleared ? m.plugins.secret.replace : undefined}
						value={typeof value === "string" ? value : ""}
						onChange={({ target }) => onChange(target.value)}
					/>
					{isSet && (
						<Button
							aria-describedby={control["aria-labelledby"]}
							onClick={() => onChange(isCleared ? "" : null)}
						>
							{isCleared ? m.plugins.secret.keep : m.plugins.secret.clear}
						</Button>
					)}
				</div>
			)}
		</FormField>
	);
}

export function SettingInput(
	props: ValueProps & { field: SettingField; error?: string },
): ReactNode {
	const { field, value, error, onChange, isSet } = props;
	const shared = { label: field.label, hint: field.description, error, onChange };
	const text = typeof value === "string" ? value : "";
	switch (field.type) {
		case "secret":
			return <SecretInput {...shared} value={value} isSet={isSet} />;
		case "boolean":
			return <Toggle {...shared} isOn={value === true} />;
		case "number":
			return <NumberBox {...shared} form="decimal" value={value} />;
		case "select":
			return (
				<SelectField
					{...shared}
					value={text}
					choices={field.options}
					emptyLabel={field.default === undefined ? m.common.none : undefined}
					onChange={(chosen) =>
						onChange(field.options.find((o) => o.value === chosen)?.value ?? null)
					}
				/>
			);
		case "string": {
			const rows = field.multiline ? MULTILINE_ROWS : undefined;
			return <TextField {...shared} value={text} placeholder={field.placeholder} rows={rows} />;
		}
		default:
			return (
				<TextField {...shared} type={field.type} value={text} placeholder={field.placeholder} />
			);
	}
}
