import type { ContentItem, EntryStatus as Status } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { m } from "../messages/index.js";
import { Badge, type Tone } from "../ui/badge.js";

type Standing = Pick<ContentItem, "status" | "draftRevisionId"> &
	Partial<Pick<ContentItem, "scheduledAt" | "scheduleError">>;

const TONES: Record<Status, Tone> = {
	draft: "neutral",
	published: "success",
	scheduled: "warning",
	archived: "neutral",
};

export function hasPendingEdit(entry: Standing | undefined): boolean {
	return entry?.status === "published" && entry.draftRevisionId !== null;
}

export function EntryStatus({ entry }: { entry: Standing }): ReactNode {
	return (
		<span className="badges">
			<Badge tone={TONES[entry.status]}>{m.entries.status[entry.status]}</Badge>{" "}
			{hasPendingEdit(entry) && (
				<Badge tone="warning">
					{entry.scheduledAt ? m.scheduling.changesScheduled : m.entries.pendingEdit}
				</Badge>
			)}{" "}
			{entry.scheduleError && <Badge tone="danger">{m.scheduling.failed}</Badge>}
		</span>
	);
}
