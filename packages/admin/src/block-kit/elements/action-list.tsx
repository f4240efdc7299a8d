import { lazy, type ReactNode, useMemo } from "react";

import { Notice } from "../notice.js";
import { keyed, readElement } from "../read-part.js";
import { ActionButton } from "./button.js";
import { nameOfPart } from "./values.js";

const ActionInput = lazy(async () => ({
	default: (await import("./action-input.js")).ActionInput,
}));

/** Elements that each act by themselves. */
export function ActionList({ elements }: { elements: readonly unknown[] }): ReactNode {
	const parts = useMemo(() => keyed(elements.map(readElement), nameOfPart), [elements]);
	return parts.map(([key, part]) => {
		if (part.type === "fault") return <Notice key={key}>{part.message}</Notice>;
		if (part.type === "button") return <ActionButton key={key} element={part} />;
		return <ActionInput key={key} element={part} />;
	});
}
