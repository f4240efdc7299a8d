import type { ComponentType, ReactNode } from "react";

import { isObject, type JsonObject } from "../json.js";
import { Icon } from "../parts/icon.js";
import { readSubFields, type SubField, SubFields } from "../parts/sub-fields.js";
import { type EditorProps, type FieldProps, widget } from "../parts/widget.js";

interface Config {
	fields: SubField[];
	collapsed: boolean;
}

function Editor({ heading, config, value, onChange }: EditorProps<JsonObject, Config>): ReactNode {
	return (
		<details className="card" open={!config.collapsed}>
			<summary>
				<Icon name="chevron" />
				{heading}
			</summary>
			<SubFields fields={config.fields} value={value} onChange={onChange} />
		</details>
	);
}

export const ObjectForm: ComponentType<FieldProps> = widget({
	read: (options) => ({ fields: readSubFields(options), collapsed: options.flag("collapsed") }),
	fits: isObject,
	empty: {},
	Editor,
});
