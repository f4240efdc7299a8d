import { isRequired } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { findFieldWidget } from "../plugins/find-field-widget.js";
import { PluginField } from "../plugins/plugin-field.js";
import { useSite } from "../site-context.js";
import type { InputProps } from "./field-kind.js";
import { messageOf } from "./unreadable.js";

import "./fields.css";

/** The input for a field of any type. */
export function FieldInput(props: Omit<InputProps, "labelling">): ReactNode {
	const { field, value, path, issues, kinds } = props;
	const { Input } = kinds[field.type];
	const error = messageOf(value) ?? issues.get(path);
	const labelling = { label: field.label, isRequired: isRequired(field), error };
	const standard = <Input {...props} labelling={labelling} />;
	const widget = findFieldWidget(useSite(), field);
	if (!widget) return standard;
	return (
		<PluginField
			key={field.widget}
			{...props}
			labelling={labelling}
			widget={widget}
			standard={standard}
		/>
	);
}
