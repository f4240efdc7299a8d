import { canActOn } from "@emdash-cms/auth";
import {
	type CollectionWithFields,
	type ContentItem,
	type Field,
	isEmptyValue,
	ownValue,
	titleFieldOf,
	typeOf,
} from "@emdash-cms/contracts";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";

import { nameOf } from "../../entries/entry-name.js";
import { EntryStatus } from "../../entries/entry-status.js";
import { languageOf } from "../../entries/locales.js";
import { FIELD_KINDS } from "../../fields/registry.js";
import { m } from "../../messages/index.js";
import { PluginCell } from "../../plugins/plugin-cell.js";
import { useContributions } from "../../plugins/use-contributions.js";
import { paths } from "../../routing/paths.js";
import { useSite } from "../../site-context.js";
import { Time } from "../../ui/time.js";
import { toggled } from "../../ui/toggle.js";
import { changeList, type ListQuery } from "./list-query.js";
import { TrashButton, TrashedActions } from "./row-actions.js";

interface Column {
	id: string;
	label: string;
	/** Which of the table's styles it takes. */
	look: "title" | "field" | "status" | "locale" | "date";
	orderBy?: string;
	cell: (entry: ContentItem) => ReactNode;
}

function orderByOf(field: Field): string | undefined {
	const isSortable = typeOf(field).indexable === true && field.columnType !== "JSON";
	return isSortable ? field.slug : undefined;
}

function fieldColumn(field: Field): Column {
	const { Cell } = FIELD_KINDS[field.type];
	return {
		id: `data.${field.slug}`,
		label: field.label,
		look: "field",
		orderBy: orderByOf(field),
		cell({ data }) {
			const value = ownValue(data, field.slug);
			return (
				<div className="truncate">
					{!isEmptyValue(value, field) && <Cell field={field} value={value} />}
				</div>
			);
		},
	};
}

function dateColumn(
	label: string,
	read: (entry: ContentItem) => unknown,
	orderBy?: string,
): Column {
	function cell(entry: ContentItem): ReactNode {
		const instant = read(entry);
		return typeof instant === "string" && <Time instant={instant} />;
	}
	return { id: "date", label, look: "date", orderBy, cell };
}

const LOCALE_COLUMN: Column = {
	id: "locale",
	label: m.translations.locale,
	look: "locale",
	cell: (entry) => languageOf(entry.locale),
};

const SCHEDULE_COLUMN: Column = {
	id: "date",
	label: m.entries.dates.scheduledAt,
	look: "date",
	orderBy: "scheduledAt",
	cell: ({ scheduledAt }) => scheduledAt && <Time instant={scheduledAt} format="exact" />,
};

function columnsOf(
	collection: CollectionWithFields,
	{ view, locale }: ListQuery,
	hasLocales: boolean,
	fromPlugins: readonly Column[],
): Column[] {
	const isTrash = view === "trash";
	const locales = hasLocales && (isTrash || !locale) ? [LOCALE_COLUMN] : [];
	const title = titleFieldOf(collection);
	const name = {
		id: "title",
		label: title?.label ?? m.entries.titleColumn,
		look: "title",
	} as const;
	if (isTrash) {
		return [
			{ ...name, cell: (entry) => <span dir="auto">{nameOf(collection, entry)}</span> },
			...locales,
			dateColumn(m.entries.trashedColumn, (entry) => entry.deletedAt),
		];
	}
	const find = (slug: string | undefined): Field | undefined =>
		collection.fields.find((field) => field.slug === slug);
	const date = find(collection.dateField);
	const dated = date
		? dateColumn(date.label, ({ data }) => ownValue(data, date.slug), date.slug)
		: dateColumn(m.entries.updatedColumn, (entry) => entry.updatedAt, "updatedAt");
	const listed = (collection.admin?.listColumns ?? []).flatMap((slug) => find(slug) ?? []);
	return [
		{
			...name,
			orderBy: (title && orderByOf(title)) ?? "slug",
			cell: (entry) => (
				<Link href={paths.entry(collection.slug, entry.id)} dir="auto">
					{nameOf(collection, entry)}
				</Link>
			),
		},
		...listed.filter((field) => field !== title && field !== date).map(fieldColumn),
		...fromPlugins,
		...locales,
		{
			id: "status",
			label: m.entries.statusColumn,
			look: "status",
			orderBy: "status",
			cell: (entry) => <EntryStatus entry={entry} />,
		},
		view === "scheduled" ? SCHEDULE_COLUMN : dated,
	];
}

const ARIA_SORT = { asc: "ascending", desc: "descending" } as const;

function Heading({ column, query }: { column: Column; query: ListQuery }): ReactNode {
	const { label, look, orderBy } = column;
	const isSorted = orderBy === query.orderBy;
	// A first click puts dates newest first, and everything else from A to Z.
	const isDescendingNext = isSorted ? query.order === "asc" : look === "date";
	return (
		<th scope="col" data-look={look} aria-sort={isSorted ? ARIA_SORT[query.order] : undefined}>
			{orderBy === undefined ? (
				label
			) : (
				<button
					type="button"
					onClick={() => changeList({ sort: orderBy, order: isDescendingNext ? "desc" : "asc" })}
				>
					{label}
					{isSorted && (query.order === "asc" ? <ArrowUp /> : <ArrowDown />)}
				</button>
			)}
		</th>
	);
}

interface EntryTableProps {
	collection: CollectionWithFields;
	entries: readonly ContentItem[];
	query: ListQuery;
	/** Unset for someone who can do nothing with a selection. */
	selection: { ids: readonly string[]; select: (ids: string[]) => void } | undefined;
}

export function EntryTable({ collection, entries, query, selection }: EntryTableProps): ReactNode {
	const isTrash = query.view === "trash";
	const { user, i18n } = useSite();
	const fromPlugins = useContributions("contentListColumns", collection.slug).map(
		(column): Column => ({
			id: column.key,
			label: column.label,
			look: "field",
			cell: (item) => (
				<PluginCell
					column={column}
					collection={collection.slug}
					item={item}
					visibleItems={entries}
					locale={query.locale}
				/>
			),
		}),
	);
	const columns = columnsOf(collection, query, i18n !== undefined, fromPlugins);
	const selectable = entries.filter(({ authorId }) => canActOn(user, "content:edit", authorId));
	const selected = entries.filter(({ id }) => selection?.ids.includes(id)).length;
	const Actions = isTrash ? TrashedActions : TrashButton;
	return (
		<table className="entry-table" aria-label={collection.label}>
			<thead>
				<tr>
					{selection && (
						<td data-look="select">
							<label>
								<input
									ref={(box) => {
										if (box) box.indeterminate = selected > 0 && selected < selectable.length;
									}}
									type="checkbox"
									aria-label={m.entries.selectAll}
									checked={selected > 0 && selected === selectable.length}
									disabled={selectable.length === 0}
									onChange={({ target }) =>
										selection.select(target.checked ? selectable.map(({ id }) => id) : [])
									}
								/>
							</label>
						</td>
					)}
					{columns.map((column) => (
						<Heading key={column.id} column={column} query={query} />
					))}
					<th scope="col" data-look="actions">
						<span className="visually-hidden">{m.entries.actionsColumn}</span>
					</th>
				</tr>
			</thead>
			<tbody>
				{entries.map((entry) => (
					<tr key={entry.id}>
						{selection && (
							<td data-look="select">
								{selectable.includes(entry) && (
									<label>
										<input
											type="checkbox"
											aria-label={m.entries.select(nameOf(collection, entry))}
											checked={selection.ids.includes(entry.id)}
											onChange={({ target }) =>
												selection.select(toggled(selection.ids, entry.id, target.checked))
											}
										/>
									</label>
								)}
							</td>
						)}
						{columns.map(({ id, look, cell }) => (
							<td key={id} data-look={look}>
								{cell(entry)}
							</td>
						))}
						<td data-look="actions">
							<Actions collection={collection} entry={entry} />
						</td>
					</tr>
				))}
			</tbody>
		</table>
	);
}
