import { ownValue } from "@emdash-cms/contracts";
import type { ElementOf } from "@emdash-cms/contracts/block-kit";
import { type ReactNode, useMemo } from "react";

import { m } from "../messages/index.js";
import type { Values } from "./elements/input.js";
import { isInput, isShown, nameOfPart } from "./elements/values.js";
import { asText } from "./format.js";
import { keyed, readElement } from "./read-part.js";
import { useChoices } from "./use-choices.js";

const MOST_ROWS = 6;

function Value(props: { pluginId: string; element: ElementOf; value: unknown }): ReactNode {
	const { element, value } = props;
	const { choices } = useChoices(props.pluginId, element);
	if (element.type === "secret_input") return "••••••••";
	if (element.type === "repeater" && Array.isArray(value)) return m.fields.itemCount(value.length);
	const nameOf = (each: unknown): string =>
		choices.find((choice) => choice.value === each)?.label ?? asText(each);
	return [value].flat().map(nameOf).join(", ");
}

/** What the fields of a plugin's rich text block hold, in a few lines. */
export function BlockSummary(props: {
	pluginId: string;
	fields: readonly unknown[];
	block: Values;
}): ReactNode {
	const { pluginId, fields, block } = props;
	const inputs = useMemo(() => fields.map(readElement).filter(isInput), [fields]);
	const filled = inputs.filter((element) => {
		const value = ownValue(block, element.action_id) ?? "";
		return isShown(element, block) && [value].flat().some((each) => each !== "");
	});
	if (filled.length === 0) return <p className="muted">{m.blockKit.card.unset}</p>;
	return (
		<dl>
			{keyed(filled.slice(0, MOST_ROWS), nameOfPart).map(([key, element]) => (
				<div key={key}>
					<dt className="muted truncate">{element.label}</dt>
					<dd className="truncate">
						<bdi>
							<Value
								pluginId={pluginId}
								element={element}
								value={ownValue(block, element.action_id)}
							/>
						</bdi>
					</dd>
				</div>
			))}
		</dl>
	);
}
