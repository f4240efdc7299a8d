import { shapeOf, withDefaults } from "@emdash-cms/contracts";
import { Rows3 } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { errorsUnder, SubFieldList } from "../dialog/sub-field-list.js";
import type { FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import { ItemList } from "../parts/item-list.js";
import { ITEM_RULES, ItemCountSettings, withSetting } from "../parts/settings.js";

function RepeaterInput(props: InputProps): ReactNode {
	const { label, validation } = props.field;
	const subFields = validation?.subFields?.map(shapeOf) ?? [];
	return (
		<ItemList
			{...props}
			nameOf={(_item, index) => m.fields.item(label, index + 1)}
			heading={(_item, index) => m.fields.itemNumber(index + 1)}
			copy={({ _key: _taken, ...item }) => item}
			additions={[
				{ key: "item", label: m.fields.addItem, create: () => withDefaults(subFields, {}) },
			]}
		/>
	);
}

function RepeaterSettings(props: SettingsProps): ReactNode {
	const { field, onChange, issues, kinds } = props;
	const subFields = field.validation?.subFields ?? [];
	return (
		<>
			<SubFieldList
				hint={m.fields.subFieldsHint}
				subFields={subFields}
				error={errorsUnder("subFields", subFields, issues)}
				kinds={kinds}
				onChange={(next) => onChange(withSetting(field, "validation", "subFields", next))}
			/>
			<ItemCountSettings {...props} />
		</>
	);
}

export const repeaterKind: FieldKind = {
	icon: Rows3,
	rules: ["subFields", ...ITEM_RULES],
	Input: RepeaterInput,
	Settings: RepeaterSettings,
	Cell: ({ value }) => m.fields.itemCount(Array.isArray(value) ? value.length : 0),
};
