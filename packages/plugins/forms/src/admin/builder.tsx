import { type ReactNode, useEffect, useRef, useState } from "react";

import { type CountedForm, type Form, hasOptions } from "../form.js";
import { type Draft, newDraft, useChanges } from "./draft.js";
import { FieldList, type ProblemAt } from "./field-list.js";
import { m } from "./messages.js";
import { Banner, Confirm, type Question, TextField } from "./parts.js";
import { goTo } from "./place.js";
import { asRequestError, call, type RequestError } from "./requests.js";

function filled(lines: string[]): string[] {
	return lines.filter((line) => line.trim() !== "");
}

function bodyOf(draft: Draft): Draft {
	const fields = draft.fields.map((field) => ({
		...field,
		options: hasOptions(field.kind) ? filled(field.options) : [],
	}));
	return { ...draft, fields, notify: filled(draft.notify.flatMap((line) => line.split(/[,;]/))) };
}

interface BuilderProps {
	stored?: CountedForm;
	canMail?: boolean;
	onSaved?: () => void;
}

export function Builder({ stored, canMail = true, onSaved }: BuilderProps): ReactNode {
	const [saved, setSaved] = useState<Draft>(stored ?? newDraft);
	const [changed, setChanged] = useChanges(stored?.id);
	const [failure, setFailure] = useState<RequestError>();
	const [isSaving, setSaving] = useState(false);
	const [question, setQuestion] = useState<Question>();
	const element = useRef<HTMLFormElement>(null);
	const draft = changed ?? saved;
	const { issues, revision: theirs } = failure?.details ?? {};

	useEffect(
		() => element.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus(),
		[failure],
	);

	const problemAt: ProblemAt = (path) =>
		issues?.find((issue) => `${issue.path}.`.startsWith(`${path}.`))?.message;

	function change(changes: Partial<Draft>): void {
		// Problems are known by their field's place.
		if (changes.fields?.some((field, place) => field.id !== draft.fields[place]?.id))
			setFailure(undefined);
		setChanged((latest = saved) => ({ ...latest, ...changes }));
	}

	function textField(
		key: "name" | "submitLabel" | "confirmation",
		more: { hint?: string; rows?: number } = {},
	): ReactNode {
		return (
			<TextField
				{...more}
				label={m[key]}
				value={draft[key]}
				onChange={(value) => change({ [key]: value })}
				problem={problemAt(key)}
			/>
		);
	}

	async function save(revision: number): Promise<void> {
		if (isSaving) return;
		setSaving(true);
		try {
			const { form } = await call<{ form: Form }>("forms/save", bodyOf({ ...draft, revision }));
			setSaved(form);
			setFailure(undefined);
			// What was typed while the save was under way stays unsaved.
			setChanged((latest) =>
				latest === changed || !latest || !stored
					? undefined
					: { ...latest, revision: form.revision },
			);
			if (onSaved) onSaved();
			else goTo({ form: form.id, view: "edit" }, "replaceState");
		} catch (error) {
			setFailure(asRequestError(error));
		}
		setSaving(false);
	}

	function discard(): void {
		setChanged(() => undefined);
		setFailure(undefined);
		if (theirs) location.reload();
	}

	function askToDelete({ id, name, counts }: CountedForm): void {
		const leave = (): void => {
			setChanged(() => undefined);
			goTo({}, "replaceState");
		};
		setQuestion({
			title: m.deleteFormQuestion(name),
			text: m.deleteFormLoss(counts.inbox + counts.spam),
			action: m.deleteForm,
			onConfirm: () =>
				void call("forms/delete", { id }).then(leave, (error) => setFailure(asRequestError(error))),
		});
	}

	return (
		<form
			ref={element}
			className="stack forms-builder"
			onSubmit={(event) => {
				event.preventDefault();
				void save(draft.revision);
			}}
		>
			{textField("name", { hint: m.nameHint })}
			<FieldList
				fields={draft.fields}
				onChange={(fields) => change({ fields })}
				problemAt={problemAt}
			/>
			<section className="stack">
				<h2>{m.afterSending}</h2>
				<div className="card stack">
					{textField("submitLabel")}
					{textField("confirmation", { rows: 2 })}
					<TextField
						label={m.notify}
						hint={m.notifyHint}
						rows={2}
						value={draft.notify.join("\n")}
						onChange={(text) => change({ notify: text.split("\n") })}
						problem={problemAt("notify")}
					/>
					{!canMail && filled(draft.notify).length > 0 && (
						<Banner tone="warning" text={m.cannotMail} />
					)}
				</div>
			</section>
			{stored && (
				<div>
					<button
						type="button"
						className="button"
						data-variant="danger"
						onClick={() => askToDelete(stored)}
					>
						{m.deleteForm}
					</button>
				</div>
			)}
			<div className="stack forms-save">
				{failure && (
					<Banner
						tone="danger"
						text={
							issues?.find(({ path }) => path === "fields")?.message ??
							(issues ? m.notSaved : failure.message)
						}
					>
						{theirs && (
							<button type="button" onClick={() => void save(theirs)}>
								{m.saveAnyway}
							</button>
						)}
					</Banner>
				)}
				<div className="cluster">
					<button type="submit" aria-disabled={isSaving}>
						{m.save}
					</button>
					<output className="muted">{changed ? m.unsaved : stored && m.saved}</output>
					{changed && (
						<button type="button" className="button" data-variant="ghost" onClick={discard}>
							{m.discard}
						</button>
					)}
				</div>
			</div>
			{question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
		</form>
	);
}
