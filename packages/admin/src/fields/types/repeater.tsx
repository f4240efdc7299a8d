import {
	type FieldShape,
	isRecord,
	ownValue,
	shapeOf,
	type Values,
	withDefaults,
} from "@emdash-cms/contracts";
import { Plus, Rows3, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { FormField } from "../../ui/form-field.js";
import { SortableList } from "../../ui/sortable-list.js";
import { SubFieldList } from "../dialog/sub-field-list.js";
import { FieldInput } from "../field-input.js";
import type { FieldKind, InputProps } from "../field-kind.js";
import { isFull, itemsHint } from "../parts/limits-hint.js";
import { ITEM_RULES, ItemCountSettings } from "../parts/settings.js";

// Items have no ids, and with positions as keys a caret or an undo history would change rows.
const keys = new WeakMap<Values, number>();
let lastKey = 0;

function keyOf(item: Values): number {
	const key = keys.get(item) ?? ++lastKey;
	keys.set(item, key);
	return key;
}

function edited(item: Values, slug: string, value: unknown): Values {
	const next = { ...item, [slug]: value };
	keys.set(next, keyOf(item));
	return next;
}

function RepeaterInput(props: InputProps): ReactNode {
	const { field, value, onChange, labelling, readOnly, path, issues, kinds } = props;
	const items = Array.isArray(value) ? value.filter(isRecord) : [];
	const subFields: FieldShape[] = field.validation?.subFields?.map(shapeOf) ?? [];
	const [removed, setRemoved] = useState<{ item: Values; index: number }>();
	const nameOf = (_item: Values, index: number): string => m.fields.item(field.label, index + 1);

	return (
		<FormField {...labelling} isGroup hint={itemsHint(field)}>
			{items.length > 0 && (
				<SortableList
					label={field.label}
					items={items}
					keyOf={keyOf}
					nameOf={nameOf}
					onReorder={readOnly ? undefined : onChange}
					actions={(item, index) =>
						!readOnly && (
							<IconButton
								icon={Trash2}
								label={m.common.remove(nameOf(item, index))}
								onClick={() => {
									setRemoved({ item, index });
									onChange(items.toSpliced(index, 1));
								}}
							/>
						)
					}
					body={(item, index) =>
						subFields.map((subField) => (
							<FieldInput
								key={subField.slug}
								field={subField}
								value={ownValue(item, subField.slug)}
								siblings={item}
								path={`${path}.${index}.${subField.slug}`}
								issues={issues}
								kinds={kinds}
								readOnly={readOnly}
								onChange={(inner) =>
									onChange(items.with(index, edited(item, subField.slug, inner)))
								}
							/>
						))
					}
				>
					{(_item, index) => (
						<span className="repeater-name">{m.fields.itemNumber(index + 1)}</span>
					)}
				</SortableList>
			)}
			{readOnly && items.length === 0 && <p className="muted">{m.common.none}</p>}
			{!readOnly && (
				<div className="cluster">
					<Button
						icon={Plus}
						isInactive={isFull(field, items)}
						onClick={() => onChange([...items, withDefaults(subFields, {})])}
					>
						{m.fields.addItem}
					</Button>
					{removed && (
						<Button
							variant="ghost"
							onClick={() => {
								setRemoved(undefined);
								onChange(items.toSpliced(removed.index, 0, removed.item));
							}}
						>
							{m.fields.undoRemoval}
						</Button>
					)}
				</div>
			)}
		</FormField>
	);
}

export const repeaterKind: FieldKind = {
	icon: Rows3,
	rules: ["subFields", ...ITEM_RULES],
	Input: RepeaterInput,
	Settings: (props) => (
		<>
			<SubFieldList {...props} />
			<ItemCountSettings {...props} />
		</>
	),
	Cell: ({ value }) => m.fields.itemCount(Array.isArray(value) ? value.length : 0),
};
