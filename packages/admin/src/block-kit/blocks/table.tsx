import { type ReactNode, useState } from "react";

import type { BlockProps } from "../block-list.js";
import { ownValue } from "@emdash-cms/contracts";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { LOCALE, m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";
import { useConversation } from "../context.js";
import { asText } from "../format.js";
import { keyed } from "../read-part.js";
import { TableFrame } from "../table-frame.js";
import { useAction } from "../use-action.js";
import { Cell, type Column } from "./table-cell.js";

interface Sort {
	key: string;
	dir: "asc" | "desc";
}

/** What the plugin is asked for. */
interface Place {
	sort?: Sort;
	cursor?: string;
}

type Row = Record<string, unknown>;

const collator = new Intl.Collator(LOCALE, { numeric: true });

function sorted(rows: Row[], { key, dir }: Sort): Row[] {
	return rows.toSorted((one, other) => {
		const [a, b] = (dir === "asc" ? [one, other] : [other, one]).map((row) => ownValue(row, key));
		if (typeof a === "number" && typeof b === "number") return a - b;
		return collator.compare(asText(a), asText(b));
	});
}

function Heading(props: { column: Column; sort?: Sort; onSort: (sort: Sort) => void }): ReactNode {
	const { key, label, format, sortable } = props.column;
	const dir = props.sort?.key === key ? props.sort.dir : undefined;
	const Icon = dir ? { asc: ArrowUp, desc: ArrowDown }[dir] : ChevronsUpDown;
	const order = dir && ({ asc: "ascending", desc: "descending" } as const)[dir];
	return (
		<th scope="col" data-format={format} aria-sort={order}>
			{sortable ? (
				<button
					type="button"
					onClick={() => props.onSort({ key, dir: dir === "asc" ? "desc" : "asc" })}
				>
					{label}
					<Icon />
				</button>
			) : (
				label
			)}
		</th>
	);
}

/** The plugin pages and sorts it. Without a `page_action_id` all rows are here, and are sorted here. */
export function TableBlock({ block }: BlockProps<"table">): ReactNode {
	const { page_action_id, next_cursor } = block;
	const { cause } = useConversation();
	const { act, isPending } = useAction(page_action_id ?? "");
	const [ownSort, setOwnSort] = useState<Sort>();
	// For each request, the pages before it: a cursor only leads forward.
	const [trails] = useState(() => new Map<unknown, Place[]>());
	// Blocks that anything else has brought start from the first page again.
	const trail = (cause?.type === "block_action" && trails.get(cause.value)) || [{}];
	const sort = page_action_id ? trail.at(-1)?.sort : ownSort;

	function goTo(places: Place[]): void {
		const place = { ...places.at(-1) };
		trails.set(place, places);
		void act(place);
	}

	const columns = keyed(block.columns, ({ key }) => key);
	const rows = keyed(ownSort ? sorted(block.rows, ownSort) : block.rows, () => "row");
	const onSort = page_action_id ? (next: Sort) => goTo([{ sort: next }]) : setOwnSort;
	return (
		<div className="stack" aria-busy={isPending}>
			<TableFrame label={m.blockKit.table}>
				<thead>
					<tr>
						{columns.map(([key, column]) => (
							<Heading key={key} column={column} sort={sort} onSort={onSort} />
						))}
					</tr>
				</thead>
				<tbody>
					{rows.map(([rowKey, row]) => (
						<tr key={rowKey}>
							{columns.map(([columnKey, { key, format }]) => (
								<td key={columnKey} data-format={format}>
									<Cell format={format} value={ownValue(row, key)} />
								</td>
							))}
						</tr>
					))}
					{rows.length === 0 && (
						<tr>
							<td className="muted" colSpan={columns.length}>
								{block.empty_text ?? m.blockKit.noRows}
							</td>
						</tr>
					)}
				</tbody>
			</TableFrame>
			{page_action_id && (next_cursor || trail.length > 1) && (
				<div className="cluster kit-pager">
					<Button
						isInactive={isPending || trail.length < 2}
						onClick={() => goTo(trail.slice(0, -1))}
					>
						{m.entries.previousPage}
					</Button>
					<Button
						isInactive={isPending || !next_cursor}
						onClick={() => goTo([...trail, { sort, cursor: next_cursor }])}
					>
						{m.entries.nextPage}
					</Button>
				</div>
			)}
		</div>
	);
}
