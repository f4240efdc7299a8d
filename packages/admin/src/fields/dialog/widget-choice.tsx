import { type FieldShape, isRecord } from "@emdash-cms/contracts";
import { type ReactNode, useState } from "react";

import type { Issues } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import { activePlugins } from "../../plugins/active-plugins.js";
import { findFieldWidget } from "../../plugins/find-field-widget.js";
import { useSite } from "../../site-context.js";
import { SelectField } from "../../ui/select-field.js";
import type { FieldKinds } from "../field-kind.js";
import { messageOf, Unreadable } from "../unreadable.js";

interface WidgetChoiceProps {
	field: FieldShape;
	issues: Issues;
	kinds: FieldKinds;
	onChange: (changes: Partial<FieldShape>) => void;
}

/** Where text that is not an object yet waits among the options, which stops the dialog from saving. */
const HALF_TYPED = "emdash:typed";

function WidgetOptions({ field, issues, kinds, onChange }: WidgetChoiceProps): ReactNode {
	// The options of the type itself have inputs of their own.
	const isTypes = ([key]: [string, unknown]): boolean =>
		key === "searchWeight" || kinds[field.type].options?.includes(key) === true;
	const options = Object.entries(field.options ?? {});
	const [value, setValue] = useState<unknown>(() => {
		const own = options.filter((option) => !isTypes(option));
		return own.length > 0 ? Object.fromEntries(own) : null;
	});

	function change(next: unknown): void {
		setValue(next);
		const isObject = next === null || (isRecord(next) && !(next instanceof Unreadable));
		const problem = new Unreadable(next, messageOf(next) ?? m.plugins.notAnObject);
		const own = isObject ? next : { [HALF_TYPED]: problem };
		onChange({ options: Object.assign(Object.fromEntries(options.filter(isTypes)), own) });
	}

	const { Input } = kinds.json;
	const label = m.plugins.widgetOptions;
	const error = messageOf(field.options?.[HALF_TYPED]) ?? issues.get("options");
	return (
		<Input
			field={{ slug: "options", label, type: "json" }}
			labelling={{ label, hint: m.plugins.widgetOptionsHint, error }}
			value={value}
			siblings={{}}
			path="options"
			issues={issues}
			kinds={kinds}
			readOnly={false}
			onChange={change}
		/>
	);
}

/** Offers the plugins' widgets that fit the field's type. */
export function WidgetChoice(props: WidgetChoiceProps): ReactNode {
	const { field, issues, onChange } = props;
	const site = useSite();
	const choices = activePlugins(site).flatMap((plugin) =>
		plugin.fieldWidgets
			.filter(({ fieldTypes }) => fieldTypes.includes(field.type))
			.map(({ name, label }) => ({
				value: `${plugin.id}:${name}`,
				label: m.plugins.widgetOf(label, plugin.name),
			})),
	);
	// Seeds also use the key for hints like "textarea", which name no plugin.
	const chosen = field.widget?.includes(":") ? field.widget : "";
	// The choice stays in view once it is taken back, and with it the focus.
	const [wasChosen] = useState(chosen !== "");
	if (choices.length === 0 && !wasChosen) return null;
	const hasOptions = chosen !== "" || field.options?.[HALF_TYPED] !== undefined;
	return (
		<>
			<SelectField
				label={m.plugins.widget}
				hint={chosen && !findFieldWidget(site, field) && m.plugins.widgetMissing}
				emptyLabel={m.plugins.standardInput}
				choices={choices}
				value={chosen}
				error={issues.get("widget")}
				onChange={(widget) => onChange({ widget: widget || undefined })}
			/>
			{hasOptions && <WidgetOptions {...props} />}
		</>
	);
}
