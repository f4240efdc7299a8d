import { ArrowDown, ArrowUp, GripVertical } from "lucide-react";
import { type PointerEvent, type ReactNode, useRef, useState } from "react";

import { m } from "../messages/index.js";
import { IconButton } from "./button.js";

import "./sortable-list.css";

interface SortableListProps<Item> {
	label: string;
	items: readonly Item[];
	keyOf: (item: Item) => string | number;
	nameOf: (item: Item, index: number) => string;
	/** Without it the list has a fixed order. */
	onReorder?: (items: Item[]) => void;
	/** The row's main part, between the grip and the buttons. */
	children: (item: Item, index: number) => ReactNode;
	actions?: (item: Item, index: number) => ReactNode;
	/** What goes below the row. */
	body?: (item: Item, index: number) => ReactNode;
}

interface Drag {
	from: number;
	to: number;
	/** In page coordinates, so that scrolling during a drag is allowed for. */
	startY: number;
	offset: number;
	middles: number[];
}

function dropSide(drag: Drag | undefined, index: number): "before" | "after" | undefined {
	if (drag?.to !== index || drag.to === drag.from) return undefined;
	return drag.to < drag.from ? "before" : "after";
}

/**
 * Rows that are reordered by dragging a grip, or by buttons for keyboards and screen readers.
 * React Aria's lists take over the arrow keys, so they cannot hold the text inputs that ours do.
 */
export function SortableList<Item>(props: SortableListProps<Item>): ReactNode {
	const { label, items, keyOf, nameOf, onReorder, children, actions, body } = props;
	const list = useRef<HTMLOListElement>(null);
	const [drag, setDrag] = useState<Drag>();
	const [announcement, setAnnouncement] = useState("");
	const isSortable = onReorder !== undefined && items.length > 1;

	function move(from: number, to: number): void {
		const item = items[from];
		if (item === undefined || from === to) return;
		onReorder?.(items.toSpliced(from, 1).toSpliced(to, 0, item));
		setAnnouncement(m.common.moved(nameOf(item, from), to + 1, items.length));
	}

	function startDrag(event: PointerEvent<HTMLElement>, from: number): void {
		if (event.button !== 0) return;
		event.preventDefault();
		event.currentTarget.setPointerCapture(event.pointerId);
		const middles = Array.from(list.current?.children ?? [], (row) => {
			const { top, height } = row.getBoundingClientRect();
			return top + scrollY + height / 2;
		});
		setDrag({ from, to: from, startY: event.pageY, offset: 0, middles });
	}

	function continueDrag({ pageY }: PointerEvent): void {
		if (!drag) return;
		const to = drag.middles.filter((middle, index) => index !== drag.from && middle < pageY).length;
		setDrag({ ...drag, to, offset: pageY - drag.startY });
	}

	return (
		<div className="card sortable">
			<ol ref={list} className="plain-list" aria-label={label}>
				{items.map((item, index) => (
					<li
						key={keyOf(item)}
						data-dragged={drag?.from === index ? "" : undefined}
						data-drop={dropSide(drag, index)}
						style={drag?.from === index ? { translate: `0 ${drag.offset}px` } : undefined}
					>
						<div className="sortable-row">
							{isSortable && (
								<span
									className="sortable-grip"
									title={m.common.dragToReorder}
									aria-hidden="true"
									onPointerDown={(event) => startDrag(event, index)}
									onPointerMove={continueDrag}
									onPointerUp={() => drag && move(drag.from, drag.to)}
									onLostPointerCapture={() => setDrag(undefined)}
								>
									<GripVertical />
								</span>
							)}
							{children(item, index)}
							{isSortable && (
								<span className="sortable-moves">
									<IconButton
										icon={ArrowUp}
										label={m.common.moveUp(nameOf(item, index))}
										isInactive={index === 0}
										onClick={() => move(index, index - 1)}
									/>
									<IconButton
										icon={ArrowDown}
										label={m.common.moveDown(nameOf(item, index))}
										isInactive={index === items.length - 1}
										onClick={() => move(index, index + 1)}
									/>
								</span>
							)}
							{actions?.(item, index)}
						</div>
						{body && <div className="sortable-body stack">{body(item, index)}</div>}
					</li>
				))}
			</ol>
			<span className="visually-hidden" aria-live="polite">
				{announcement}
			</span>
		</div>
	);
}
