import { hasPermission } from "@emdash-cms/auth";
import { type Field, isRequired, ownValue, titleFieldOf, typeOf } from "@emdash-cms/contracts";
import { Blocks, Languages } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";

import { EntryLocaleContext } from "../../entries/entry-locale-context.js";
import { directionOf, languageTagOf } from "../../entries/locales.js";
import { FieldInput } from "../../fields/field-input.js";
import { asText, lengthNote } from "../../fields/parts/plain-text.js";
import { FIELD_KINDS } from "../../fields/registry.js";
import { LOCALE, m } from "../../messages/index.js";
import { findFieldWidget } from "../../plugins/find-field-widget.js";
import { paths } from "../../routing/paths.js";
import { useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { ButtonLink } from "../../ui/button.js";
import { EmptyState } from "../../ui/empty-state.js";
import { FormField } from "../../ui/form-field.js";
import type { EntryProps } from "./entry-props.js";

function moveOnAtEnter(event: KeyboardEvent<HTMLElement>): void {
	if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
	event.preventDefault();
	event.currentTarget
		.closest(".entry-field")
		?.nextElementSibling?.querySelector<HTMLElement>(
			"input, textarea, select, [contenteditable=true]",
		)
		?.focus();
}

/** A text area, so that a long title wraps. It still holds one line. */
function TitleInput({ field, saver, state, rights }: EntryProps & { field: Field }): ReactNode {
	const key = `data.${field.slug}` as const;
	const text = asText(ownValue(state.values, field.slug));
	const note = text && lengthNote(field, text);
	return (
		<FormField
			isLabelHidden
			label={field.label}
			isRequired={isRequired(field)}
			hint={note}
			error={state.issues.get(key)}
		>
			{(control) => (
				<div className="entry-title" data-text={text}>
					<textarea
						{...control}
						rows={1}
						dir="auto"
						// oxlint-disable-next-line jsx-a11y/no-autofocus -- A new entry is opened in order to type.
						autoFocus={!state.item}
						placeholder={field.label}
						value={text}
						readOnly={!rights.type}
						onKeyDown={moveOnAtEnter}
						onChange={({ target }) => saver.edit(key, target.value.replace(/\n+/g, " ") || null)}
					/>
				</div>
			)}
		</FormField>
	);
}

function FieldSlot(props: { isShared: boolean; children: ReactNode }): ReactNode {
	return (
		<div className="entry-field">
			{props.children}
			{props.isShared && (
				<p className="field-hint shared-note" lang={LOCALE}>
					<Languages />
					<bdi>{m.translations.shared}</bdi>
				</p>
			)}
		</div>
	);
}

export function EntryFields(props: EntryProps): ReactNode {
	const { collection, saver, state, rights, locale } = props;
	const site = useSite();
	const named = titleFieldOf(collection);
	// A title that was stored with line breaks keeps its ordinary input, which keeps them.
	const [title] = useState(() =>
		named &&
		typeOf(named).servesAs === "titleField" &&
		!findFieldWidget(site, named) &&
		!asText(ownValue(state.values, named.slug)).includes("\n")
			? named
			: undefined,
	);
	const [wasNew] = useState(!state.item);
	const isShared = (field: Field): boolean => locale !== undefined && !field.translatable;

	return (
		<div
			className="entry-fields"
			lang={locale && languageTagOf(locale)}
			dir={locale && directionOf(locale)}
		>
			{!rights.edit && (
				<Banner>
					{!state.item ? m.entry.oneSave : wasNew ? m.entry.handedIn : m.entry.readOnly}
				</Banner>
			)}
			{title && (
				<FieldSlot isShared={isShared(title)}>
					<TitleInput {...props} field={title} />
				</FieldSlot>
			)}
			{collection.fields
				.filter((field) => field !== title)
				.map((field) => (
					<FieldSlot key={field.slug} isShared={isShared(field)}>
						<EntryLocaleContext value={locale}>
							<FieldInput
								field={field}
								value={ownValue(state.values, field.slug)}
								siblings={state.values}
								path={`data.${field.slug}`}
								issues={state.issues}
								kinds={FIELD_KINDS}
								readOnly={!rights.type}
								onChange={(value) => saver.edit(`data.${field.slug}`, value)}
							/>
						</EntryLocaleContext>
					</FieldSlot>
				))}
			{collection.fields.length === 0 && (
				<EmptyState
					icon={Blocks}
					title={m.contentTypes.noFieldsTitle}
					action={
						hasPermission(site.user, "schema:manage") && (
							<ButtonLink href={paths.contentType(collection.slug)}>
								{m.entries.editType}
							</ButtonLink>
						)
					}
				>
					{m.contentTypes.noFieldsBody}
				</EmptyState>
			)}
		</div>
	);
}
