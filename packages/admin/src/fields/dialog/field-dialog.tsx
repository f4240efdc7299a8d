import { FIELD_TYPES, type FieldShape, type FieldType, isRequired } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";

import { InvalidInput, issuesOf } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { FormFailure } from "../../ui/form.js";
import { RowSummary } from "../../ui/icon-tile.js";
import { SelectField } from "../../ui/select-field.js";
import { Toggle } from "../../ui/toggle.js";
import { FieldInput } from "../field-input.js";
import type { FieldKinds } from "../field-kind.js";
import { withSetting } from "../parts/settings.js";
import { checkDraft, type FieldDraft, flagsFor, withType } from "./field-draft.js";
import { LabelAndSlug } from "./label-and-slug.js";
import { WidgetChoice } from "./widget-choice.js";

interface FieldDialogProps {
	/** Without one, a field is added. */
	field?: FieldDraft;
	siblings: readonly FieldShape[];
	isSubField?: boolean;
	kinds: FieldKinds;
	/** The dialog closes when this succeeds, unless it gives `false`, and shows why if it fails. */
	onSave: (field: FieldDraft) => unknown;
	onClose: () => void;
}

function typesOf(kinds: FieldKinds): FieldType[] {
	const order = Object.keys(kinds);
	return FIELD_TYPES.toSorted((a, b) => order.indexOf(a) - order.indexOf(b));
}

function TypeGrid(props: { kinds: FieldKinds; onPick: (type: FieldType) => void }): ReactNode {
	return (
		<div className="type-grid">
			{typesOf(props.kinds).map((type) => (
				<button key={type} type="button" className="row-target" onClick={() => props.onPick(type)}>
					<RowSummary
						icon={props.kinds[type].icon}
						name={m.fieldTypes[type].name}
						detail={m.fieldTypes[type].use}
					/>
				</button>
			))}
		</div>
	);
}

function FieldForm(props: FieldDialogProps & { initial: FieldDraft }): ReactNode {
	const { field, initial, siblings, isSubField = false, kinds, onSave, onClose } = props;
	const [draft, setDraft] = useState(initial);
	const change = (changes: Partial<FieldDraft>): void => setDraft({ ...draft, ...changes });
	const save = useMutation({
		async mutationFn() {
			const issues = checkDraft(draft, { taken: siblings, isSubField });
			if (issues.size > 0) throw new InvalidInput(issues);
			return (await onSave(draft)) !== false;
		},
	});
	const issues = issuesOf(save.error);
	const { Settings } = kinds[draft.type];

	return (
		<Dialog
			title={field ? m.fields.editTitle(field.label) : m.fields.addTitle(isSubField)}
			onClose={onClose}
			onSubmit={() => save.mutate(undefined, { onSuccess: (isSaved) => isSaved && onClose() })}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button type="submit" variant="primary" isPending={save.isPending}>
						{field ? m.fields.save : m.fields.addTitle(isSubField)}
					</Button>
				</>
			}
		>
			<FormFailure error={save.error} />
			<LabelAndSlug draft={draft} isNew={!field} issues={issues} onChange={change} />
			<SelectField
				label={m.fields.type}
				hint={field && field.type !== draft.type && m.fields.typeChangeHint}
				choices={typesOf(kinds).map((value) => ({ value, label: m.fieldTypes[value].name }))}
				value={draft.type}
				error={issues.get("type")}
				onChange={(chosen) => {
					const type = FIELD_TYPES.find((candidate) => candidate === chosen);
					if (type) setDraft(withType(draft, type, kinds));
				}}
			/>
			<div className="columns field-flags">
				<Toggle
					{...m.fields.flags.required}
					isOn={isRequired(draft)}
					error={issues.get("required")}
					onChange={(required) =>
						setDraft({ ...withSetting(draft, "validation", "required", null), required })
					}
				/>
				{!isSubField &&
					flagsFor(draft).map((flag) => (
						<Toggle
							key={flag}
							{...m.fields.flags[flag]}
							isOn={draft[flag] === true}
							error={issues.get(flag)}
							onChange={(isOn) => change({ [flag]: isOn })}
						/>
					))}
			</div>
			<div key={draft.type} className="stack">
				{Settings && (
					<Settings
						field={draft}
						siblings={siblings}
						issues={issues}
						kinds={kinds}
						onChange={change}
					/>
				)}
				<WidgetChoice field={draft} issues={issues} kinds={kinds} onChange={change} />
				<FieldInput
					field={{
						...withSetting(draft, "validation", "required", null),
						label: m.fields.defaultValue,
						required: false,
						widget: undefined,
					}}
					value={draft.defaultValue}
					siblings={{}}
					path="defaultValue"
					issues={issues}
					kinds={kinds}
					readOnly={false}
					onChange={(value) => change({ defaultValue: value ?? undefined })}
				/>
			</div>
		</Dialog>
	);
}

/** Adds a field, in two steps, or edits one. */
export function FieldDialog(props: FieldDialogProps): ReactNode {
	const [initial, setInitial] = useState(props.field);
	if (initial) return <FieldForm {...props} initial={initial} />;
	return (
		<Dialog title={m.fields.pickType} onClose={props.onClose}>
			<TypeGrid kinds={props.kinds} onPick={(type) => setInitial({ slug: "", label: "", type })} />
		</Dialog>
	);
}
