import { shapeOf, type SubField } from "@emdash-cms/contracts";
import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { FormField } from "../../ui/form-field.js";
import { SortableList } from "../../ui/sortable-list.js";
import type { SettingsProps } from "../field-kind.js";
import { withSetting } from "../parts/settings.js";
import { FieldDialog } from "./field-dialog.js";
import { FieldSummary } from "./field-summary.js";

const PATH = "validation.subFields";

export function SubFieldList({ field, onChange, issues, kinds }: SettingsProps): ReactNode {
	const subFields = field.validation?.subFields ?? [];
	/** The position being edited. One past the end adds a sub-field. */
	const [editing, setEditing] = useState<number>();
	const setSubFields = (next: SubField[]): void =>
		onChange(withSetting(field, "validation", "subFields", next));
	const errors = [...issues].flatMap(([path, message]) => {
		if (!path.startsWith(PATH)) return [];
		const about = subFields[Number(path.split(".")[2])];
		return about ? `${about.label}: ${message}` : message;
	});

	return (
		<FormField
			isGroup
			label={m.fields.subFields}
			hint={m.fields.subFieldsHint}
			error={errors.join(" ")}
		>
			{subFields.length > 0 && (
				<SortableList
					label={m.fields.subFields}
					items={subFields}
					keyOf={({ slug }) => slug}
					nameOf={({ label }) => label}
					onReorder={setSubFields}
					actions={({ label }, index) => (
						<IconButton
							icon={Trash2}
							label={m.common.remove(label)}
							onClick={() => setSubFields(subFields.toSpliced(index, 1))}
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
					onSave={(saved) => setSubFields(subFields.toSpliced(editing, 1, saved))}
					onClose={() => setEditing(undefined)}
				/>
			)}
		</FormField>
	);
}
