import { ownValue } from "@emdash-cms/contracts";
import { type ReactNode, useMemo, useState } from "react";

import { withValue } from "../editor/cards/block.js";
import { PluginIdContext } from "./context.js";
import { ElementList } from "./elements/element-list.js";
import type { Values } from "./elements/input.js";
import { INPUTS } from "./elements/registry.js";
import { problemsOf, readable } from "./elements/values.js";
import { readElement } from "./read-part.js";

interface BlockFieldsProps {
	pluginId: string;
	fields: readonly unknown[];
	block: Values;
	onChange: (block: Values) => void;
	readOnly: boolean;
}

/** The inputs of a plugin's rich text block. */
export function BlockFields(props: BlockFieldsProps): ReactNode {
	const { pluginId, fields, block, onChange, readOnly } = props;
	const parts = useMemo(() => fields.map(readElement), [fields]);
	// Half a number cannot go into the document, so it is kept here while the stored value stands.
	const [drafts, setDrafts] = useState<Record<string, { typed: unknown; stored: unknown }>>({});
	const typed = Object.entries(drafts).filter(
		([name, { stored }]) => ownValue(block, name) === stored,
	);
	const values = {
		...block,
		...Object.fromEntries(typed.map(([name, draft]) => [name, draft.typed])),
	};

	function change(name: string, value: unknown): void {
		const next = withValue(block, name, readable(value) ?? undefined);
		setDrafts({ ...drafts, [name]: { typed: value, stored: ownValue(next, name) } });
		onChange(next);
	}

	return (
		<PluginIdContext value={pluginId}>
			<ElementList
				parts={parts}
				values={values}
				onChange={change}
				errors={problemsOf(parts, values, INPUTS)}
				readOnly={readOnly}
				inputs={INPUTS}
			/>
		</PluginIdContext>
	);
}
