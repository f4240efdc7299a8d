import {
	type BlockType,
	type FieldShape,
	isRecord,
	shapeOf,
	suggestName,
	textOf,
	typeOf,
	type Values,
	withDefaults,
} from "@emdash-cms/contracts";
import { createBlockKey } from "@emdash-cms/contracts/portable-text";
import { Blocks, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { type Issues, NO_ISSUES } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import { Button, IconButton } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { FormField } from "../../ui/form-field.js";
import { RowSummary } from "../../ui/icon-tile.js";
import { SortableList } from "../../ui/sortable-list.js";
import { TextField } from "../../ui/text-field.js";
import { errorsUnder, SubFieldList, withFormerSlug } from "../dialog/sub-field-list.js";
import type { FieldKind, FieldKinds, InputProps, SettingsProps } from "../field-kind.js";
import { ItemList } from "../parts/item-list.js";
import { ITEM_RULES, ItemCountSettings, withSetting } from "../parts/settings.js";

const NEW_KIND: BlockType = { slug: "", label: "", fields: [] };

function kindsOf(field: FieldShape): BlockType[] {
	return field.validation?.blockTypes ?? [];
}

function labelOf(field: FieldShape, block: Values): string {
	return kindsOf(field).find(({ slug }) => slug === block._type)?.label ?? String(block._type);
}

function BlocksInput(props: InputProps): ReactNode {
	const { field } = props;
	return (
		<ItemList
			{...props}
			nameOf={(block, index) => m.fields.block(labelOf(field, block), index + 1)}
			heading={(block, _index, fields) => (
				<>
					<strong>{labelOf(field, block)}</strong>
					<span className="item-summary">
						{fields ? textOf(fields, block).split("\n")[0] : m.fields.unknownKind}
					</span>
				</>
			)}
			copy={(block) => ({ ...block, _key: createBlockKey() })}
			additions={kindsOf(field).map(({ slug, label, fields }) => ({
				key: slug,
				label: m.fields.addBlock(label),
				create: () => withDefaults(fields.map(shapeOf), { _type: slug, _key: createBlockKey() }),
			}))}
		/>
	);
}

/** Asks the field type itself, so that the dialog and the server agree on what a slug may be. */
function checkKind(kind: BlockType, others: BlockType[]): Issues {
	const issues = new Map<string, string>();
	const field: FieldShape = {
		slug: "",
		label: "",
		type: "blocks",
		validation: { blockTypes: [...others, kind] },
	};
	const problem = typeOf(field).checkSettings?.(field).at(-1);
	if (kind.label.trim() === "") issues.set("label", m.fields.labelMissing);
	if (problem) issues.set("slug", kind.slug ? problem.message : m.fields.slugMissing);
	return issues;
}

interface KindDialogProps {
	/** Without one, a kind is added. */
	kind?: BlockType;
	others: BlockType[];
	kinds: FieldKinds;
	onSave: (kind: BlockType) => void;
	onClose: () => void;
}

function KindDialog({ kind, others, kinds, onSave, onClose }: KindDialogProps): ReactNode {
	const [draft, setDraft] = useState(kind ?? NEW_KIND);
	const [issues, setIssues] = useState(NO_ISSUES);
	const isSlugSuggested = !kind && draft.slug === suggestName(draft.label);

	function save(): void {
		const found = checkKind(draft, others);
		setIssues(found);
		if (found.size > 0) return;
		onSave(withFormerSlug(draft, kind));
		onClose();
	}

	return (
		<Dialog
			title={kind ? m.fields.editTitle(kind.label) : m.fields.addKind}
			onClose={onClose}
			onSubmit={save}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button type="submit" variant="primary">
						{kind ? m.fields.saveKind : m.fields.addKind}
					</Button>
				</>
			}
		>
			<div className="columns">
				<TextField
					// oxlint-disable-next-line jsx-a11y/no-autofocus -- A dialog takes the focus in any case.
					autoFocus
					isRequired
					label={m.fields.label}
					value={draft.label}
					error={issues.get("label")}
					onChange={(label) =>
						setDraft({ ...draft, label, slug: isSlugSuggested ? suggestName(label) : draft.slug })
					}
				/>
				<TextField
					isCode
					label={m.fields.slug}
					hint={m.fields.slugHint}
					value={draft.slug}
					error={issues.get("slug")}
					onChange={(slug) => setDraft({ ...draft, slug })}
				/>
			</div>
			<SubFieldList
				hint={m.fields.kindFieldsHint}
				subFields={draft.fields}
				kinds={kinds}
				onChange={(fields) => setDraft({ ...draft, fields })}
			/>
		</Dialog>
	);
}

function KindList({ field, onChange, issues, kinds }: SettingsProps): ReactNode {
	const blockTypes = kindsOf(field);
	/** The position being edited. One past the end adds a kind. */
	const [editing, setEditing] = useState<number>();
	const setKinds = (next: BlockType[]): void =>
		onChange(withSetting(field, "validation", "blockTypes", next));
	return (
		<FormField
			isGroup
			label={m.fields.blockKinds}
			hint={m.fields.blockKindsHint}
			error={errorsUnder("blockTypes", blockTypes, issues)}
		>
			{blockTypes.length > 0 && (
				<SortableList
					label={m.fields.blockKinds}
					items={blockTypes}
					keyOf={({ slug }) => slug}
					nameOf={({ label }) => label}
					onReorder={setKinds}
					actions={({ label }, index) => (
						<IconButton
							icon={Trash2}
							label={m.common.remove(label)}
							onClick={() => setKinds(blockTypes.toSpliced(index, 1))}
						/>
					)}
				>
					{({ slug, label, fields }, index) => (
						<button type="button" className="row-target" onClick={() => setEditing(index)}>
							<RowSummary
								icon={Blocks}
								name={label}
								detail={
									<>
										{m.contentTypes.fieldCount(fields.length)} · <code>{slug}</code>
									</>
								}
							/>
						</button>
					)}
				</SortableList>
			)}
			<div>
				<Button icon={Plus} onClick={() => setEditing(blockTypes.length)}>
					{m.fields.addKind}
				</Button>
			</div>
			{editing !== undefined && (
				<KindDialog
					kind={blockTypes[editing]}
					others={blockTypes.toSpliced(editing, 1)}
					kinds={kinds}
					onSave={(kind) => setKinds(blockTypes.toSpliced(editing, 1, kind))}
					onClose={() => setEditing(undefined)}
				/>
			)}
		</FormField>
	);
}

export const blocksKind: FieldKind = {
	icon: Blocks,
	rules: ["blockTypes", ...ITEM_RULES],
	Input: BlocksInput,
	Settings: (props) => (
		<>
			<KindList {...props} />
			<ItemCountSettings {...props} />
		</>
	),
	Cell: ({ field, value }) =>
		(Array.isArray(value) ? value.filter(isRecord) : [])
			.map((block) => labelOf(field, block))
			.join(", "),
};
