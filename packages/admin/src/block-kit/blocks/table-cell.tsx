import type { BlockOf } from "@emdash-cms/contracts/block-kit";
import type { ReactNode } from "react";

import { Badge } from "../../ui/badge.js";
import { Time } from "../../ui/time.js";
import { asText, formatNumber } from "../format.js";

export type Column = BlockOf<"table">["columns"][number];

/** A value that does not suit its column's format is shown as text. */
export function Cell({ format, value }: { format: Column["format"]; value: unknown }): ReactNode {
	const text = asText(value);
	if (text === "") return null;
	if (format === "badge") return <Badge>{text}</Badge>;
	if (format === "code") return <code dir="ltr">{text}</code>;
	if (format === "number" && typeof value === "number") return formatNumber(value);
	if (format === "relative_time") {
		const date = new Date(typeof value === "number" ? value : text);
		if (!Number.isNaN(date.getTime())) return <Time instant={date.toISOString()} />;
	}
	return <bdi>{text}</bdi>;
}
