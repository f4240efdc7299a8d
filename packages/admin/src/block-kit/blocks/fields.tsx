import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { keyed } from "../read-part.js";

export function FieldsBlock({ block }: BlockProps<"fields">): ReactNode {
	return (
		<dl className="columns">
			{keyed(block.fields, ({ label }) => label).map(([key, { label, value }]) => (
				<div key={key}>
					<dt className="field-hint">{label}</dt>
					<dd className="kit-text">{value}</dd>
				</div>
			))}
		</dl>
	);
}
