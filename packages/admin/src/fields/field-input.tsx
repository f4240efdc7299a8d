import { isRequired } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import type { InputProps } from "./field-kind.js";
import { messageOf } from "./unreadable.js";

import "./fields.css";

/** The input for a field of any type. */
export function FieldInput(props: Omit<InputProps, "labelling">): ReactNode {
	const { field, value, path, issues, kinds } = props;
	const { Input } = kinds[field.type];
	const error = messageOf(value) ?? issues.get(path);
	return (
		<Input {...props} labelling={{ label: field.label, isRequired: isRequired(field), error }} />
	);
}
