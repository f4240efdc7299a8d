import { slugify, typeOf } from "@emdash-cms/contracts";
import { Slash } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { SelectField } from "../../ui/select-field.js";
import type { FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import {
	asText,
	PlainTextInput,
	PlainTextSettings,
	ProseCell,
	TEXT_RULES,
} from "../parts/plain-text.js";
import { withSetting } from "../parts/settings.js";

function SlugInput(props: InputProps): ReactNode {
	const { field, value, siblings } = props;
	const stored = slugify(asText(value));
	const box = {
		isCode: true,
		placeholder: asText(typeOf(field).derive?.(field, siblings)),
		hint: stored && stored !== value ? m.fields.storedAs(stored) : undefined,
	};
	return <PlainTextInput {...props} box={box} />;
}

function SlugSettings(props: SettingsProps): ReactNode {
	const { field, onChange, siblings, issues } = props;
	const sources = siblings.filter((sibling) => typeOf(sibling).servesAs === "titleField");
	return (
		<>
			<SelectField
				label={m.fields.slugSource}
				hint={m.fields.slugSourceHint}
				emptyLabel={m.common.none}
				choices={sources.map(({ slug, label }) => ({ value: slug, label }))}
				value={asText(field.options?.source)}
				error={issues.get("options.source")}
				onChange={(slug) => onChange(withSetting(field, "options", "source", slug || null))}
			/>
			<PlainTextSettings {...props} />
		</>
	);
}

export const slugKind: FieldKind = {
	icon: Slash,
	rules: TEXT_RULES,
	options: ["source"],
	Input: SlugInput,
	Settings: SlugSettings,
	Cell: ProseCell,
};
