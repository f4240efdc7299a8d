import { Link } from "lucide-react";

import type { FieldKind } from "../field-kind.js";
import { PlainTextInput, PlainTextSettings, ProseCell, TEXT_RULES } from "../parts/plain-text.js";

export const urlKind: FieldKind = {
	icon: Link,
	rules: TEXT_RULES,
	Input: (props) => (
		<PlainTextInput {...props} box={{ isCode: true, inputMode: "url", placeholder: "https://" }} />
	),
	Settings: PlainTextSettings,
	Cell: ProseCell,
};
