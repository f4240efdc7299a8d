import { TextAlignStart } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import type { FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import { NumberBox } from "../parts/number-box.js";
import { PlainTextInput, PlainTextSettings, ProseCell, TEXT_RULES } from "../parts/plain-text.js";
import { withSetting } from "../parts/settings.js";

const DEFAULT_ROWS = 3;

function TextInput(props: InputProps): ReactNode {
	const rows = props.field.options?.rows;
	const box = { rows: typeof rows === "number" && rows > 0 ? rows : DEFAULT_ROWS };
	return <PlainTextInput {...props} box={box} />;
}

function TextSettings(props: SettingsProps): ReactNode {
	const { field, onChange } = props;
	return (
		<>
			<PlainTextSettings {...props} />
			<NumberBox
				className="short-field"
				form="count"
				label={m.fields.rows}
				placeholder={String(DEFAULT_ROWS)}
				value={field.options?.rows}
				onChange={(rows) => onChange(withSetting(field, "options", "rows", rows))}
			/>
		</>
	);
}

export const textKind: FieldKind = {
	icon: TextAlignStart,
	rules: TEXT_RULES,
	options: ["rows"],
	Input: TextInput,
	Settings: TextSettings,
	Cell: ProseCell,
};
