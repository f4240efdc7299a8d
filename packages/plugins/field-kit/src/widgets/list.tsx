import { type ComponentType, type ReactNode, useRef, useState } from "react";

import { isBlank, isObject, own, textOf } from "../json.js";
import { m } from "../messages.js";
import { Hint } from "../parts/heading.js";
import { Icon, IconButton } from "../parts/icon.js";
import { Misfit } from "../parts/misfit.js";
import { readSubFields, type SubField, SubFields, withDefaults } from "../parts/sub-fields.js";
import { useFeedback } from "../parts/use-feedback.js";
import { type EditorProps, type FieldProps, widget } from "../parts/widget.js";

interface Config {
	fields: SubField[];
	itemLabel: string;
	min: number;
	max: number;
	sortable: boolean;
	summary: string;
}

/** The summary, unless none of its keys has anything to show. */
function titleOf({ summary, itemLabel }: Config, item: unknown, place: number): string {
	let isFilled = false;
	const title = summary.replaceAll(/\{\{([^{}]*)\}\}/g, (_match, key: string) => {
		const value = isObject(item) ? own(item, key.trim()) : undefined;
		const text = isBlank(value) || value === false ? "" : textOf(value).trim();
		isFilled ||= text !== "";
		return text;
	});
	return isFilled ? title : `${itemLabel} ${place + 1}`;
}

function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
	return items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
}

function Editor(props: EditorProps<unknown[], Config>): ReactNode {
	const { heading, config, value: items, onChange } = props;
	const { fields, itemLabel, min, max, sortable } = config;
	const list = useRef<HTMLOListElement>(null);
	const addButton = useRef<HTMLButtonElement>(null);
	const { status, tell } = useFeedback();
	// Items have no ids. These keep a row's fold and focus with it when it moves.
	const [knownKeys, setKeys] = useState<number[]>([]);
	const freshKey = Math.max(-1, ...knownKeys) + 1;
	const keys = items.map((_item, place) => knownKeys[place] ?? freshKey + place);

	const rowAt = (place: number): HTMLDetailsElement | null | undefined =>
		list.current?.children[place]?.querySelector("details");

	function add(): void {
		onChange([...items, withDefaults(fields, {})]);
		tell(m.added(itemLabel), () => {
			const row = rowAt(items.length);
			row?.setAttribute("open", "");
			row?.querySelector<HTMLElement>("input, select, textarea")?.focus();
		});
	}

	function remove(place: number, title: string): void {
		setKeys(keys.toSpliced(place, 1));
		onChange(items.toSpliced(place, 1));
		tell(m.removed(title), () => {
			const neighbour = rowAt(place) ?? rowAt(place - 1);
			(neighbour?.querySelector("summary") ?? addButton.current)?.focus();
		});
	}

	function move(from: number, to: number, title: string): void {
		setKeys(moved(keys, from, to));
		onChange(moved(items, from, to));
		tell(m.moved(title, to + 1, items.length));
	}

	return (
		<>
			{heading}
			<ol ref={list} className="card plain-list field-kit-list" hidden={items.length === 0}>
				{items.map((item, place) => {
					const title = titleOf(config, item, place);
					const shown = isBlank(item) ? {} : item;
					const change = (next: unknown): void => onChange(items.with(place, next));
					return (
						<li key={keys[place]}>
							<details>
								<summary>
									<Icon name="chevron" />
									<bdi>{title}</bdi>
								</summary>
								{isObject(shown) ? (
									<SubFields fields={fields} value={shown} onChange={change} />
								) : (
									<div className="field-kit-fields">
										<Misfit label={title} value={item} onClear={() => change({})} />
									</div>
								)}
							</details>
							<div className="field-kit-actions">
								{sortable && items.length > 1 && (
									<>
										<IconButton
											icon="up"
											label={m.moveUp(title)}
											isInactive={place === 0}
											onPress={() => move(place, place - 1, title)}
										/>
										<IconButton
											icon="down"
											label={m.moveDown(title)}
											isInactive={place === items.length - 1}
											onPress={() => move(place, place + 1, title)}
										/>
									</>
								)}
								{items.length > min && (
									<IconButton
										icon="cross"
										label={m.remove(title)}
										onPress={() => remove(place, title)}
									/>
								)}
							</div>
						</li>
					);
				})}
			</ol>
			{items.length < max ? (
				<button ref={addButton} type="button" className="field-kit-add" onClick={add}>
					<Icon name="plus" />
					{m.add(itemLabel)}
				</button>
			) : (
				<Hint>{m.atMost(max)}</Hint>
			)}
			{items.length < min && <Hint>{m.atLeast(min)}</Hint>}
			{status}
		</>
	);
}

export const List: ComponentType<FieldProps> = widget({
	read: (options) => ({
		fields: readSubFields(options),
		itemLabel: options.text("itemLabel") || m.item,
		min: options.number("min") ?? 0,
		max: options.number("max") ?? Infinity,
		sortable: options.flag("sortable", true),
		summary: options.text("summary") ?? "",
	}),
	fits: Array.isArray,
	empty: [],
	Editor,
});
