import { createElement, lazy, type ReactNode, useId, useState } from "react";

import type { InputProps } from "../fields/field-kind.js";
import { findUnreadable } from "../fields/unreadable.js";
import { LOCALE, m } from "../messages/index.js";
import { FieldError } from "../ui/form-field.js";
import type { FieldWidget } from "./find-field-widget.js";
import { PluginArea, PluginBoundary } from "./plugin-boundary.js";
import { usePluginComponent } from "./plugin-module.js";
import { useLentValue } from "./use-lent-value.js";

const FieldElements = lazy(async () => ({
	default: (await import("../block-kit/field-elements.js")).FieldElements,
}));

interface PluginFieldProps extends InputProps {
	widget: FieldWidget;
	/** The field type's own input. */
	standard: ReactNode;
}

/** The widget's own problem, and those of the values inside it, which it has no way to show. */
function errorOf({ labelling, issues, path }: InputProps): string {
	const inner = [...issues].filter(([at]) => at.startsWith(`${path}.`)).map(([, text]) => text);
	return [...new Set([labelling.error ?? [], inner].flat())].join(" ");
}

function Widget(props: PluginFieldProps): ReactNode {
	const { widget, standard, field, value, onChange, labelling, readOnly, path } = props;
	const id = useId();
	const component = usePluginComponent<Record<string, unknown>>(widget.plugin.id, "fields", [
		widget.name,
	]);
	// Half-typed text, kept from a time without the widget, means nothing to it.
	const [isHalfTyped] = useState(() => findUnreadable(value).length > 0);
	const [lent, change] = useLentValue(value, onChange);
	const elements = widget.declared?.elements;
	if (!component && elements) {
		return <FieldElements {...props} pluginId={widget.plugin.id} elements={elements} />;
	}
	if (!component || isHalfTyped) return standard;

	const error = errorOf(props);
	return (
		// A widget is not told when it may not write, so its controls are disabled from outside.
		<fieldset
			className="field"
			disabled={readOnly}
			data-invalid={error ? "" : undefined}
			aria-describedby={error ? `${id}error` : undefined}
		>
			<PluginArea>
				{createElement(component, {
					id,
					value: lent,
					label: labelling.label,
					required: labelling.isRequired,
					options: field.options,
					minimal: path.split(".").length > 2,
					onChange(next: unknown) {
						if (!readOnly) change(next);
					},
				})}
			</PluginArea>
			{error && <FieldError id={`${id}error`}>{error}</FieldError>}
		</fieldset>
	);
}

/** A field in a plugin's widget. The value is the form's, so the standard input can always take over. */
export function PluginField(props: PluginFieldProps): ReactNode {
	const { plugin } = props.widget;
	return (
		<PluginBoundary
			plugin={plugin}
			onFailure={() => (
				<div className="field">
					{props.standard}
					<p className="field-hint" role="alert" lang={LOCALE}>
						{m.plugins.fieldCrashed(plugin.name)}
					</p>
				</div>
			)}
		>
			<Widget {...props} />
		</PluginBoundary>
	);
}
