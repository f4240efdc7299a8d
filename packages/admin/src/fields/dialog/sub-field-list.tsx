import { shapeOf, type SubField } from "@emdash-cms/contracts";
import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import type { Issues } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { FormField } from "../../ui/form-field.js";
import { SortableList } from "../../ui/sortable-list.js";
import type { FieldKinds } from "../field-kind.js";
import { FieldDialog } from "./field-dialog.js";
import { FieldSummary } from "./field-summary.js";

/** The messages about the items of a list in `validation`, each after its item's label. */
export function errorsUnder(
	rule: string,
	items: readonly { label: string }[],
	issues: Issues,
): string {
	const errors = [...issues].flatMap(([path, message]) => {
		if (!path.startsWith(`validation.${rule}`)) return [];
		const about = items[Number(path.split(".")[2])];
		return about ? `${about.label}: ${message}` : message;
	});
	return errors.join(" ");
}

/** What is inside a field has no id, so the server must be told which slug its values are under. */
export function withFormerSlug<Item extends { slug: string; renamedFrom?: string }>(
	edited: Item,
	before: Item | undefined,
): Item {
	const former = before?.renamedFrom ?? before?.slug;
	return { ...edited, renamedFrom: former === edited.slug ? undefined : former };
}

interface SubFieldListProps {
	subFields: SubField[];
	hint: string;
	error?: string;
	kinds: FieldKinds;
	onChange: (subFields: SubField[]) => void;
}

export function SubFieldList({
	subFields,
	hint,
	error,
	kinds,
	onChange,
}: SubFieldListProps): ReactNode {
	/** The position being edited. One past the end adds a sub-field. */
	const [editing, setEditing] = useState<number>();

	return (
		<FormField isGroup label={m.fields.subFields} hint={hint} error={error}>
			{subFields.length > 0 && (
				<SortableList
					label={m.fields.subFields}
					items={subFields}
					keyOf={({ slug }) => slug}
					nameOf={({ label }) => label}
					onReorder={onChange}
					actions={({ label }, index) => (
						<IconButton
							icon={Trash2}
							label={m.common.remove(label)}
							onClick={() => onChange(subFields.toSpliced(index, 1))}
						/>
					)}
				>
					{(subField, index) => (
						<FieldSummary
							field={shapeOf(subField)}
							kinds={kinds}
							onEdit={() => setEditing(index)}
						/>
					)}
				</SortableList>
			)}
			<div>
				<Button icon={Plus} onClick={() => setEditing(subFields.length)}>
					{m.fields.addTitle(true)}
				</Button>
			</div>
			{editing !== undefined && (
				<FieldDialog
					isSubField
					field={subFields.map(shapeOf)[editing]}
					siblings={subFields.toSpliced(editing, 1).map(shapeOf)}
					kinds={kinds}
					onSave={(saved) =>
						onChange(
							subFields.toSpliced(editing, 1, withFormerSlug<SubField>(saved, subFields[editing])),
						)
					}
					onClose={() => setEditing(undefined)}
				/>
			)}
		</FormField>
	);
}
