import { isRecord } from "@emdash-cms/contracts";
import type { ElementOf } from "@emdash-cms/contracts/block-kit";
import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useMemo, useRef } from "react";

import { edited, ownKey } from "../../fields/parts/item-keys.js";
import { limitsHint } from "../../fields/parts/limits-hint.js";
import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { FormField } from "../../ui/form-field.js";
import { SortableList } from "../../ui/sortable-list.js";
import { readElement } from "../read-part.js";
import { ElementList } from "./element-list.js";
import type { Input, InputProps, Inputs, Values } from "./input.js";
import { initialValues, problemsOf } from "./values.js";

const itemsOf = (value: unknown): Values[] => (Array.isArray(value) ? value.filter(isRecord) : []);

function problem(
	element: ElementOf<"repeater">,
	value: unknown,
	inputs: Inputs,
): string | undefined {
	const { min_items = 0, max_items = Infinity } = element;
	const items = itemsOf(value);
	if (items.length < min_items) return m.refusals.tooFew(min_items);
	if (items.length > max_items) return m.refusals.tooMany(max_items);
	const parts = element.fields.map(readElement);
	const isSound = items.every((item) => problemsOf(parts, item, inputs).size === 0);
	return isSound ? undefined : m.blockKit.faultyItem;
}

function RepeaterView(props: InputProps<"repeater">): ReactNode {
	const { element, value, onChange, error, readOnly, inputs } = props;
	const { label, item_label, min_items, max_items } = element;
	const parts = useMemo(() => element.fields.map(readElement), [element.fields]);
	const items = itemsOf(value);
	const add = useRef<HTMLButtonElement>(null);
	const nameOf = (_item: Values, index: number): string =>
		item_label ? m.blockKit.numbered(item_label, index + 1) : m.fields.item(label, index + 1);

	const removal = (item: Values, index: number): ReactNode => (
		<IconButton
			icon={Trash2}
			label={m.common.remove(nameOf(item, index))}
			isInactive={items.length <= (min_items ?? 0)}
			onClick={() => {
				onChange(items.toSpliced(index, 1));
				add.current?.focus();
			}}
		/>
	);
	const body = (item: Values, index: number): ReactNode => (
		<ElementList
			parts={parts}
			values={item}
			onChange={(name, inner) => onChange(items.with(index, edited(item, name, inner)))}
			errors={error ? problemsOf(parts, item, inputs) : undefined}
			readOnly={readOnly}
			inputs={inputs}
		/>
	);

	return (
		<FormField
			isGroup
			className="whole-row"
			label={label}
			hint={limitsHint(min_items, max_items, m.fields.itemRange)}
			error={error}
		>
			{items.length > 0 && (
				<SortableList
					label={label}
					items={items}
					keyOf={ownKey}
					nameOf={nameOf}
					onReorder={readOnly ? undefined : onChange}
					actions={readOnly ? undefined : removal}
					body={body}
				>
					{(item, index) => <span className="item-heading">{nameOf(item, index)}</span>}
				</SortableList>
			)}
			{!readOnly && (
				<div className="cluster">
					<Button
						ref={add}
						icon={Plus}
						isInactive={items.length >= (max_items ?? Infinity)}
						onClick={() => onChange([...items, initialValues(parts, inputs)])}
					>
						{item_label ? m.blockKit.add(item_label) : m.fields.addItem}
					</Button>
				</div>
			)}
		</FormField>
	);
}

export const repeater: Input<"repeater"> = {
	holds: (value) => Array.isArray(value) && value.every(isRecord),
	blank: [],
	isTyped: true,
	problem,
	View: RepeaterView,
};
