import type { CollectionWithFields, Field, UpdateFieldInput } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { Blocks, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { useRefresh } from "../../api/queries.js";
import { useSavedOrder } from "../../api/use-saved-order.js";
import { FieldDialog } from "../../fields/dialog/field-dialog.js";
import { type FieldDraft, flagsFor } from "../../fields/dialog/field-draft.js";
import { FieldSummary } from "../../fields/dialog/field-summary.js";
import { FIELD_KINDS } from "../../fields/registry.js";
import { m } from "../../messages/index.js";
import { setParams, useQueryParams } from "../../routing/location.js";
import { Button, IconButton } from "../../ui/button.js";
import { ConfirmDialog } from "../../ui/confirm-dialog.js";
import { EmptyState } from "../../ui/empty-state.js";
import { Section } from "../../ui/page.js";
import { SortableList } from "../../ui/sortable-list.js";
import { showFailure } from "../../ui/toasts.js";
import { useImpactQuestion } from "./impact-dialog.js";

/** Stands for a new field in the address. No slug starts with an underscore. */
const NEW = "_new";

function unlessEmpty<Settings extends object>(settings: Settings | undefined): Settings | null {
	return settings && Object.keys(settings).length > 0 ? settings : null;
}

function inputOf(draft: FieldDraft): UpdateFieldInput {
	const { label, required, unique, searchable } = draft;
	return {
		label,
		required,
		unique,
		searchable,
		indexed: draft.indexed === true && flagsFor(draft).includes("indexed"),
		defaultValue: draft.defaultValue ?? null,
		validation: unlessEmpty(draft.validation),
		widget: draft.widget ?? null,
		options: unlessEmpty(draft.options),
	};
}

function openField(slug: string | undefined): void {
	setParams({ field: slug }, { replace: true });
}

export function FieldList(props: {
	collection: CollectionWithFields;
	readOnly: boolean;
}): ReactNode {
	const { collection, readOnly } = props;
	const { api } = useAdmin();
	const refresh = useRefresh("model");
	const target = { collection: collection.slug };
	const [fields, reorder] = useSavedOrder(collection.fields, (fieldSlugs) =>
		api.schemaReorderFields({ ...target, fieldSlugs }),
	);
	const opened = useQueryParams().get("field");
	const edited = fields.find(({ slug }) => slug === opened);
	const [ask, question] = useImpactQuestion(collection.slug);
	// Counted when asked, so that the question names what is really there.
	const deletion = useMutation({
		async mutationFn(field: Field) {
			const { impact } = await api.schemaDeleteField({
				...target,
				field: field.slug,
				dryRun: true,
			});
			return { field, entries: impact?.entries ?? 0, revisions: impact?.revisions ?? 0 };
		},
		onError: showFailure,
	});
	const doomed = deletion.data;

	async function save(draft: FieldDraft): Promise<boolean> {
		const input = { ...target, ...inputOf(draft), slug: draft.slug, type: draft.type };
		if (edited) {
			const change = { ...input, field: edited.slug };
			const { impact } = await api.schemaUpdateField({ ...change, dryRun: true });
			if (!(await ask(impact))) return false;
			await api.schemaUpdateField(change);
		} else {
			await api.schemaCreateField(input);
		}
		await refresh();
		// A renamed field's dialog is gone by now, and cannot take its old slug out of the address.
		openField(undefined);
		return true;
	}

	async function remove({ slug }: Field): Promise<void> {
		await api.schemaDeleteField({ ...target, field: slug });
		await refresh();
	}

	return (
		<Section
			title={m.contentTypes.fields}
			description={m.contentTypes.fieldsDescription}
			actions={
				!readOnly && (
					<Button variant="primary" icon={Plus} onClick={() => openField(NEW)}>
						{m.fields.addTitle(false)}
					</Button>
				)
			}
		>
			{fields.length === 0 ? (
				<div className="card">
					<EmptyState icon={Blocks} title={m.contentTypes.noFieldsTitle}>
						{m.contentTypes.noFieldsBody}
					</EmptyState>
				</div>
			) : (
				<SortableList
					label={m.contentTypes.fields}
					items={fields}
					keyOf={({ id }) => id}
					nameOf={({ label }) => label}
					onReorder={readOnly ? undefined : reorder}
					actions={(field) =>
						!readOnly && (
							<IconButton
								icon={Trash2}
								label={m.contentTypes.deleteField(field.label)}
								onClick={() => deletion.mutate(field)}
							/>
						)
					}
				>
					{(field) => (
						<FieldSummary
							field={field}
							kinds={FIELD_KINDS}
							onEdit={readOnly ? undefined : () => openField(field.slug)}
						/>
					)}
				</SortableList>
			)}
			{!readOnly && (edited || opened === NEW) && (
				<FieldDialog
					key={opened}
					field={edited}
					siblings={fields.filter((field) => field !== edited)}
					kinds={FIELD_KINDS}
					onSave={save}
					onClose={() => openField(undefined)}
				/>
			)}
			{question}
			{doomed && (
				<ConfirmDialog
					title={m.contentTypes.deleteFieldTitle(doomed.field.label)}
					confirmLabel={m.contentTypes.deleteFieldConfirm}
					onConfirm={() => remove(doomed.field)}
					onClose={deletion.reset}
				>
					{m.contentTypes.deleteFieldBody(doomed.entries, doomed.revisions)}
				</ConfirmDialog>
			)}
		</Section>
	);
}
