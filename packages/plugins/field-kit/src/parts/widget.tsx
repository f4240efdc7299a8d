import { type ComponentType, type ReactNode, useMemo } from "react";

import { isBlank } from "../json.js";
import { m } from "../messages.js";
import { Misconfigured, Options } from "../options.js";
import { Heading, Hint } from "./heading.js";
import { Misfit } from "./misfit.js";

/** What the admin gives a field's widget. */
export interface FieldProps {
	id: string;
	label: string;
	required?: boolean;
	options?: unknown;
	value: unknown;
	onChange: (value: unknown) => void;
}

export interface EditorProps<Value, Config> {
	id: string;
	label: string;
	/** The field's label, which names the whole group. An editor puts it where it belongs. */
	heading: ReactNode;
	config: Config;
	value: Value;
	onChange: (value: Value) => void;
}

interface WidgetKind<Value, Config> {
	read: (options: Options) => Config;
	fits: (value: unknown) => value is Value;
	empty: Value;
	Editor: ComponentType<EditorProps<Value, Config>>;
}

/** An editor is only ever given options that are sound, and a value of its own shape. */
export function widget<Value, Config>({
	read,
	fits,
	empty,
	Editor,
}: WidgetKind<Value, Config>): ComponentType<FieldProps> {
	function setUp(given: unknown): { config: Config; helpText?: string } | Misconfigured {
		try {
			const options = new Options(given ?? {}, "options");
			return { config: read(options), helpText: options.text("helpText") };
		} catch (error) {
			if (error instanceof Misconfigured) return error;
			throw error;
		}
	}

	return function Widget({ id, label, required, options, value, onChange }) {
		const setup = useMemo(() => setUp(options), [options]);
		const heading = <Heading id={`${id}label`} label={label} required={required} />;
		const helpText = setup instanceof Misconfigured ? undefined : setup.helpText;
		const shown = isBlank(value) ? empty : value;
		return (
			<fieldset
				className="field-kit field"
				aria-labelledby={`${id}label`}
				aria-describedby={helpText ? `${id}help` : undefined}
			>
				{setup instanceof Misconfigured ? (
					<>
						{heading}
						<div className="field-kit-notice">
							<strong>{m.misconfigured}</strong>
							<code dir="ltr">{setup.message}</code>
						</div>
					</>
				) : fits(shown) ? (
					<Editor {...{ id, label, heading, onChange }} config={setup.config} value={shown} />
				) : (
					<>
						{heading}
						<Misfit label={label} value={value} onClear={() => onChange(null)} />
					</>
				)}
				<Hint id={`${id}help`}>{helpText}</Hint>
			</fieldset>
		);
	};
}
