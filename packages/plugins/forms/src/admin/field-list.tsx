import { type ReactNode, useId, useState } from "react";
import { flushSync } from "react-dom";

import { type Field, hasOptions, type Kind, KINDS } from "../form.js";
import { newField } from "./draft.js";
import { m } from "./messages.js";
import { Icon, TextField } from "./parts.js";

/** By the path that the server names, such as `fields.2.label`. */
export type ProblemAt = (path: string) => string | undefined;

interface FieldInputsProps {
	field: Field;
	labelId: string;
	onChange: (change: Partial<Field>) => void;
	problemAt: ProblemAt;
}

function FieldInputs({ field, labelId, onChange, problemAt }: FieldInputsProps): ReactNode {
	const kindId = useId();
	return (
		<>
			<div className="forms-field-inputs">
				<TextField
					id={labelId}
					label={m.label}
					value={field.label}
					onChange={(label) => onChange({ label })}
					problem={problemAt("label")}
				/>
				<div className="field">
					<label htmlFor={kindId}>{m.kind}</label>
					<select
						id={kindId}
						value={field.kind}
						onChange={(event) => onChange({ kind: event.target.value as Kind })}
					>
						{KINDS.map((kind) => (
							<option key={kind} value={kind}>
								{m.kinds[kind]}
							</option>
						))}
					</select>
				</div>
				<TextField
					label={m.help}
					value={field.help}
					onChange={(help) => onChange({ help })}
					problem={problemAt("help")}
				/>
			</div>
			{hasOptions(field.kind) && (
				<TextField
					label={m.options}
					hint={m.onePerLine}
					rows={3}
					value={field.options.join("\n")}
					onChange={(text) => onChange({ options: text.split("\n") })}
					problem={problemAt("options")}
				/>
			)}
		</>
	);
}

interface FieldListProps {
	fields: Field[];
	onChange: (fields: Field[]) => void;
	problemAt: ProblemAt;
}

export function FieldList({ fields, onChange, problemAt }: FieldListProps): ReactNode {
	const prefix = useId();
	const [news, setNews] = useState("");
	const [removed, setRemoved] = useState<{ field: Field; place: number }>();
	const nameOf = (field: Field, place: number): string => field.label || m.fieldNumber(place + 1);

	/** An element loses the focus when it moves or goes. */
	function changeAndFocus(next: Field[], part: string, lastRemoved?: typeof removed): void {
		flushSync(() => {
			setRemoved(lastRemoved);
			onChange(next);
		});
		document.getElementById(`${prefix}-${part}`)?.focus();
	}

	function insert(field: Field, place: number): void {
		changeAndFocus(fields.toSpliced(place, 0, field), `${field.id}-label`);
	}

	function moveButton(field: Field, place: number, way: "up" | "down"): ReactNode {
		const to = way === "up" ? place - 1 : place + 1;
		const name = nameOf(field, place);
		function move(): void {
			if (!fields[to]) return;
			changeAndFocus(fields.toSpliced(place, 1).toSpliced(to, 0, field), `${field.id}-${way}`);
			setNews(m.moved(name, to + 1, fields.length));
		}
		const label = way === "up" ? m.moveUp(name) : m.moveDown(name);
		return (
			<button
				type="button"
				id={`${prefix}-${field.id}-${way}`}
				className="button icon-button"
				data-variant="ghost"
				aria-label={label}
				title={label}
				aria-disabled={!fields[to]}
				onClick={move}
			>
				<Icon name={way} />
			</button>
		);
	}

	const cards = fields.map((field, place) => {
		const change = (changes: Partial<Field>): void =>
			onChange(fields.with(place, { ...field, ...changes }));
		const removal = m.remove(nameOf(field, place));
		return (
			<fieldset
				key={field.id}
				className="card forms-field"
				aria-labelledby={`${prefix}-${field.id}-number`}
			>
				<div className="cluster">
					<span id={`${prefix}-${field.id}-number`} className="muted forms-field-number">
						{m.fieldNumber(place + 1)}
					</span>
					<label>
						<input
							type="checkbox"
							checked={field.required}
							onChange={(event) => change({ required: event.target.checked })}
						/>
						{m.required}
					</label>
					<span>
						{moveButton(field, place, "up")}
						{moveButton(field, place, "down")}
						<button
							type="button"
							className="button icon-button"
							data-variant="ghost"
							aria-label={removal}
							title={removal}
							onClick={() => changeAndFocus(fields.toSpliced(place, 1), "undo", { field, place })}
						>
							<Icon name="remove" />
						</button>
					</span>
				</div>
				<FieldInputs
					field={field}
					labelId={`${prefix}-${field.id}-label`}
					onChange={change}
					problemAt={(path) => problemAt(`fields.${place}.${path}`)}
				/>
			</fieldset>
		);
	});

	const undo = removed && !fields.some(({ id }) => id === removed.field.id) && (
		<div key="undo" className="banner" data-tone="neutral">
			<span id={`${prefix}-removed`} className="forms-grow">
				{m.removed(nameOf(removed.field, removed.place))}
			</span>
			<button
				type="button"
				id={`${prefix}-undo`}
				aria-describedby={`${prefix}-removed`}
				onClick={() => insert(removed.field, removed.place)}
			>
				{m.undo}
			</button>
		</div>
	);

	return (
		<section className="stack">
			<h2>{m.fields}</h2>
			{undo ? cards.toSpliced(removed.place, 0, undo) : cards}
			{fields.length === 0 && <span className="field-error">{problemAt("fields")}</span>}
			<div>
				<button type="button" onClick={() => insert(newField(), fields.length)}>
					{m.addField}
				</button>
				<output className="visually-hidden">{news}</output>
			</div>
		</section>
	);
}
