import type { CollectionWithFields } from "@emdash-cms/contracts";
import { Waypoints, X } from "lucide-react";
import { lazy, type ReactNode, Suspense } from "react";

import { statusOf } from "../../api/failure.js";
import { useOperation } from "../../api/queries.js";
import { EntryStatus } from "../../entries/entry-status.js";
import { nameOf } from "../../entries/entry-name.js";
import { m } from "../../messages/index.js";
import { useCollection, useSite } from "../../site-context.js";
import { IconButton } from "../../ui/button.js";
import { ErrorBoundary } from "../../ui/error-boundary.js";
import { FormField } from "../../ui/form-field.js";
import { SelectField } from "../../ui/select-field.js";
import { SortableList } from "../../ui/sortable-list.js";
import { Toggle, toggled } from "../../ui/toggle.js";
import type { CellProps, FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import { isFull, itemsHint } from "../parts/limits-hint.js";
import { ITEM_RULES, ItemCountSettings, withSetting } from "../parts/settings.js";

// Lists load this file for its cell, and have no use for a combo box.
const EntryPicker = lazy(async () => ({
	default: (await import("../parts/entry-picker.js")).EntryPicker,
}));

const FRESH_MS = 30_000;

function idsOf(value: unknown): string[] {
	return [...new Set([value].flat().filter((id) => typeof id === "string"))];
}

interface TargetProps {
	collection: CollectionWithFields;
	id: string;
	hasStatus?: boolean;
}

function Target({ collection, id, hasStatus }: TargetProps): ReactNode {
	const input = { collection: collection.slug, id };
	const { data, error } = useOperation("contentGet", input, { staleTime: FRESH_MS });
	if (!data) {
		const missing = statusOf(error) === 404 ? m.fields.missingEntry : id;
		return <span className="muted truncate">{error ? missing : m.common.loading}</span>;
	}
	return (
		<>
			<span className="truncate">{nameOf(collection, data.item)}</span>
			{hasStatus && data.item.status !== "published" && <EntryStatus entry={data.item} />}
		</>
	);
}

function ReferenceInput({ field, value, onChange, labelling, readOnly }: InputProps): ReactNode {
	const collection = useCollection(field.options?.collection);
	const isMultiple = field.options?.allowMultiple === true;
	const ids = idsOf(value);
	const setIds = (next: string[]): void => onChange(isMultiple ? next : (next.at(-1) ?? null));
	const nameAt = (_id: string, index: number): string => m.fields.item(field.label, index + 1);
	const hint = isMultiple ? itemsHint(field) : undefined;
	return (
		<FormField {...labelling} hint={collection ? hint : m.fields.noTarget}>
			{(control) => (
				<>
					{ids.length > 0 && (
						<SortableList
							label={m.fields.chosenEntries}
							items={ids}
							keyOf={String}
							nameOf={nameAt}
							onReorder={readOnly ? undefined : setIds}
							actions={(id, index) =>
								!readOnly && (
									<IconButton
										icon={X}
										label={m.common.remove(nameAt(id, index))}
										onClick={() => setIds(toggled(ids, id, false))}
									/>
								)
							}
						>
							{(id) => (
								<span className="reference-target">
									{collection ? <Target collection={collection} id={id} hasStatus /> : id}
								</span>
							)}
						</SortableList>
					)}
					{collection && !(readOnly && ids.length > 0) && (
						<ErrorBoundary>
							<Suspense fallback={<div className="control" aria-busy="true" />}>
								<EntryPicker
									control={control}
									collection={collection}
									chosen={ids}
									isReplacing={!isMultiple && ids.length > 0}
									isDisabled={readOnly || (isMultiple && isFull(field, ids))}
									onPick={(id) => setIds(toggled(ids, id, true))}
								/>
							</Suspense>
						</ErrorBoundary>
					)}
				</>
			)}
		</FormField>
	);
}

function ReferenceSettings(props: SettingsProps): ReactNode {
	const { field, onChange, issues } = props;
	const { collections } = useSite();
	// A default names entries of one collection, as an id or as a list.
	const setOption = (key: string, value: unknown): void =>
		onChange({ ...withSetting(field, "options", key, value), defaultValue: undefined });
	return (
		<>
			<SelectField
				isRequired
				label={m.fields.target}
				emptyLabel={m.fields.choose}
				choices={collections.map(({ slug, label }) => ({ value: slug, label }))}
				value={field.options?.collection ?? ""}
				error={issues.get("options.collection")}
				onChange={(slug) => setOption("collection", slug || null)}
			/>
			<Toggle
				label={m.fields.allowMultiple}
				isOn={field.options?.allowMultiple === true}
				error={issues.get("options.allowMultiple")}
				onChange={(isOn) => setOption("allowMultiple", isOn)}
			/>
			{field.options?.allowMultiple && <ItemCountSettings {...props} />}
		</>
	);
}

/** Names the first entry only, so that a page of rows does not ask for hundreds. */
function ReferenceCell({ field, value }: CellProps): ReactNode {
	const collection = useCollection(field.options?.collection);
	const [first, ...others] = idsOf(value);
	if (!collection || first === undefined) return first;
	return (
		<>
			<Target collection={collection} id={first} />
			{others.length > 0 && m.fields.andMore(others.length)}
		</>
	);
}

export const referenceKind: FieldKind = {
	icon: Waypoints,
	rules: ITEM_RULES,
	options: ["collection", "allowMultiple"],
	Input: ReferenceInput,
	Settings: ReferenceSettings,
	Cell: ReferenceCell,
};
