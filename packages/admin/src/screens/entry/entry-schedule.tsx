import { CalendarClock } from "lucide-react";
import { type ReactNode, useState } from "react";

import { findEmptyMedia } from "../../editor/empty-media.js";
import { hasPendingEdit } from "../../entries/entry-status.js";
import { InstantBox } from "../../fields/parts/instant-box.js";
import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { formatInstant } from "../../ui/time.js";
import { fromWallClock, toWallClock } from "../../ui/wall-clock.js";
import { EmptyMediaList } from "./empty-media-list.js";
import type { EntryProps } from "./entry-props.js";

const DAY_MS = 24 * 60 * 60 * 1000;

function tomorrowMorning(timeZone: string): string | undefined {
	const tomorrow = toWallClock(new Date(Date.now() + DAY_MS).toJSON(), timeZone);
	return fromWallClock(tomorrow.replace(/T.*/, "T09:00"), timeZone);
}

function ScheduleDialog(props: EntryProps & { title: string; onClose: () => void }): ReactNode {
	const { collection, saver, state, attempt, title, onClose } = props;
	const { timeZone } = useSite();
	const [time, setTime] = useState<unknown>(
		() => state.item?.scheduledAt ?? tomorrowMorning(timeZone),
	);
	const [error, setError] = useState<string>();
	const [emptyMedia] = useState(() => findEmptyMedia(collection.fields, saver.getState().values));

	async function submit(): Promise<void> {
		if (typeof time !== "string" || Date.parse(time) <= Date.now()) {
			return setError(m.scheduling.needsFuture);
		}
		await attempt(saver.schedule(time), m.scheduling.done(formatInstant(time, timeZone)));
		// Any other refusal is shown in the form behind.
		const refusal = saver.getState().issues.get("scheduledAt");
		if (refusal) setError(refusal);
		else onClose();
	}

	return (
		<Dialog
			title={title}
			onClose={onClose}
			onSubmit={() => void submit()}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button type="submit" variant="primary" isPending={state.action === "schedule"}>
						{m.scheduling.schedule}
					</Button>
				</>
			}
		>
			<InstantBox
				label={m.scheduling.publishAt}
				hint={m.scheduling.hint}
				value={time}
				error={error}
				onChange={(value) => {
					setTime(value);
					setError(undefined);
				}}
			/>
			{emptyMedia.length > 0 && (
				<Banner tone="warning">
					<EmptyMediaList blocks={emptyMedia} />
				</Banner>
			)}
		</Dialog>
	);
}

/** Names what there is to schedule. A live entry has something only while an edit waits. */
function offerOf({ collection, state }: EntryProps): string | undefined {
	const { item, progress, savesLive } = state;
	if (!collection.supports.includes("scheduling")) return undefined;
	if (item?.scheduledAt) return m.scheduling.reschedule;
	if (item?.status !== "published") return m.scheduling.schedule;
	const hasEdit = hasPendingEdit(item) || (progress !== "saved" && !savesLive);
	return hasEdit ? m.scheduling.scheduleChanges : undefined;
}

export function EntrySchedule(props: EntryProps): ReactNode {
	const { saver, state, attempt } = props;
	const [title, setTitle] = useState<string>();
	const offer = offerOf(props);
	return (
		<div className="cluster entry-schedule">
			{offer && (
				<Button icon={CalendarClock} onClick={() => setTitle(offer)}>
					{offer}
				</Button>
			)}
			{/* A schedule that was set before the feature was switched off can still be cancelled. */}
			{state.item?.scheduledAt && (
				<Button
					isPending={state.action === "unschedule"}
					onClick={() => void attempt(saver.unschedule(), m.scheduling.cancelled)}
				>
					{m.scheduling.cancel}
				</Button>
			)}
			{title && <ScheduleDialog {...props} title={title} onClose={() => setTitle(undefined)} />}
		</div>
	);
}
