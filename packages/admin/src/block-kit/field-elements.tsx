import { isRecord } from "@emdash-cms/contracts";
import { type ReactNode, useMemo } from "react";

import { withValue } from "../editor/cards/block.js";
import type { InputProps } from "../fields/field-kind.js";
import { messageOf, Unreadable } from "../fields/unreadable.js";
import { FormField } from "../ui/form-field.js";
import { PluginIdContext } from "./context.js";
import { ElementList } from "./elements/element-list.js";
import { INPUTS } from "./elements/registry.js";
import { initialValues, isInput, problemsOf } from "./elements/values.js";
import { readElement } from "./read-part.js";

interface FieldElementsProps extends InputProps {
	pluginId: string;
	elements: readonly unknown[];
	/** The field type's own input, for a value that the elements could not edit without loss. */
	standard: ReactNode;
}

/**
 * A field widget in Block Kit. In a JSON field each element edits a property. In any other, the
 * only element edits the value itself.
 */
export function FieldElements(props: FieldElementsProps): ReactNode {
	const { pluginId, elements, standard, field, value, onChange, labelling, readOnly } = props;
	const parts = useMemo(() => elements.map(readElement), [elements]);
	const [first, ...others] = parts.filter(isInput);
	const isUnset = value === undefined || value === null;
	const holdsObject = field.type === "json";
	if (!first || (holdsObject ? !isUnset && !isRecord(value) : others.length > 0)) return standard;
	if (holdsObject && value instanceof Unreadable) return standard;

	const stored = holdsObject ? Object(value) : { [first.action_id]: value };
	// What is shown for an empty field is stored with the first change.
	const values = holdsObject && isUnset ? initialValues(parts, INPUTS) : stored;
	return (
		<FormField {...labelling} isGroup error={messageOf(value) ? undefined : labelling.error}>
			<div className="card stack">
				<PluginIdContext value={pluginId}>
					<ElementList
						parts={parts}
						values={values}
						onChange={(name, inner) =>
							onChange(
								holdsObject
									? withValue(values, name, inner)
									: inner === ""
										? null
										: (inner ?? null),
							)
						}
						errors={isUnset ? undefined : problemsOf(parts, values, INPUTS)}
						readOnly={readOnly}
						inputs={INPUTS}
					/>
				</PluginIdContext>
			</div>
		</FormField>
	);
}
