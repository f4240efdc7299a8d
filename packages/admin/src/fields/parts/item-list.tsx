import { type FieldShape, isRecord, ownValue, typeOf, type Values } from "@emdash-cms/contracts";
import { ChevronDown, Copy, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { FormField } from "../../ui/form-field.js";
import { SortableList } from "../../ui/sortable-list.js";
import { FieldInput } from "../field-input.js";
import type { InputProps } from "../field-kind.js";
import { findUnreadable } from "../unreadable.js";
import { edited, ownKey } from "./item-keys.js";
import { isFull, itemsHint } from "./limits-hint.js";

import "./item-list.css";

interface ItemListProps extends InputProps {
	/** What buttons and screen readers call an item. */
	nameOf: (item: Values, index: number) => string;
	/** An item of an unknown kind has no `fields`. */
	heading: (item: Values, index: number, fields: FieldShape[] | undefined) => ReactNode;
	copy: (item: Values) => Values;
	/** A button for each kind of item that can be added. */
	additions: { key: string; label: string; create: () => Values }[];
}

/** The input for any type whose value is a list of objects with fields of their own. */
export function ItemList(props: ItemListProps): ReactNode {
	const { field, value, onChange, labelling, readOnly, path, issues, kinds } = props;
	const { nameOf, heading, copy, additions } = props;
	const items = Array.isArray(value) ? value.filter(isRecord) : [];
	const [removed, setRemoved] = useState<{ item: Values; index: number }>();
	const [folded, setFolded] = useState<ReadonlySet<string | number>>(new Set());
	const fieldsOf = (item: Values): FieldShape[] | undefined =>
		typeOf(field).itemFields?.(item, field);

	function keyOf(item: Values): string | number {
		const { _key } = item;
		const isDistinct = items.every((other) => other === item || other._key !== _key);
		return typeof _key === "string" && isDistinct ? `key ${_key}` : ownKey(item);
	}

	const isOpen = (item: Values): boolean => !folded.has(keyOf(item));

	// An item with something wrong in it is unfolded for good, or it would shut while being put right.
	const faulty = items.filter(
		(item, index) =>
			!isOpen(item) &&
			(findUnreadable(item).length > 0 ||
				[...issues.keys()].some((at) => at.startsWith(`${path}.${index}.`))),
	);
	if (faulty.length > 0) {
		const opened = new Set(faulty.map(keyOf));
		setFolded(new Set([...folded].filter((key) => !opened.has(key))));
	}

	function toggle(item: Values): void {
		const next = new Set(folded);
		if (!next.delete(keyOf(item))) next.add(keyOf(item));
		setFolded(next);
	}

	function inputs(item: Values, index: number): ReactNode {
		const fields = fieldsOf(item) ?? [];
		if (fields.length === 0 || !isOpen(item)) return undefined;
		return fields.map((subField) => (
			<FieldInput
				key={subField.slug}
				field={subField}
				value={ownValue(item, subField.slug)}
				siblings={item}
				path={`${path}.${index}.${subField.slug}`}
				issues={issues}
				kinds={kinds}
				readOnly={readOnly}
				onChange={(inner) => onChange(items.with(index, edited(item, subField.slug, inner)))}
			/>
		));
	}

	function actions(item: Values, index: number): ReactNode {
		const name = nameOf(item, index);
		return (
			<span className="item-actions">
				{!readOnly && (
					<>
						<IconButton
							icon={Copy}
							label={m.fields.duplicate(name)}
							isInactive={isFull(field, items)}
							onClick={() => onChange(items.toSpliced(index + 1, 0, copy(item)))}
						/>
						<IconButton
							icon={Trash2}
							label={m.common.remove(name)}
							onClick={() => {
								setRemoved({ item, index });
								onChange(items.toSpliced(index, 1));
							}}
						/>
					</>
				)}
				<IconButton
					className="item-fold"
					icon={ChevronDown}
					label={m.fields.fold(name)}
					aria-expanded={isOpen(item)}
					disabled={!fieldsOf(item)?.length}
					onClick={() => toggle(item)}
				/>
			</span>
		);
	}

	return (
		<FormField {...labelling} isGroup hint={itemsHint(field)}>
			{items.length > 0 && (
				<SortableList
					label={field.label}
					items={items}
					keyOf={keyOf}
					nameOf={nameOf}
					onReorder={readOnly ? undefined : onChange}
					actions={actions}
					body={inputs}
				>
					{(item, index) => (
						<span className="item-heading">{heading(item, index, fieldsOf(item))}</span>
					)}
				</SortableList>
			)}
			{(readOnly || additions.length === 0) && items.length === 0 && (
				<p className="muted">{m.common.none}</p>
			)}
			{!readOnly && (
				<div className="cluster">
					{additions.map(({ key, label, create }) => (
						<Button
							key={key}
							icon={Plus}
							isInactive={isFull(field, items)}
							onClick={() => onChange([...items, create()])}
						>
							{label}
						</Button>
					))}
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
