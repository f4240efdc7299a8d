import { Type } from "lucide-react";

import type { FieldKind } from "../field-kind.js";
import { PlainTextInput, PlainTextSettings, ProseCell, TEXT_RULES } from "../parts/plain-text.js";

export const stringKind: FieldKind = {
	icon: Type,
	rules: TEXT_RULES,
	Input: PlainTextInput,
	Settings: PlainTextSettings,
	Cell: ProseCell,
};
