import { Ban, CircleAlert, CircleCheck, Clock, CopyCheck, RotateCw, X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";

import { describeFailure } from "../api/failure.js";
import { m } from "../messages/index.js";
import { Button, IconButton } from "../ui/button.js";
import { isUnderWay, type Upload, type UploadQueue } from "./upload-queue.js";

const LOOKS = {
	waiting: { Icon: Clock, tone: "neutral" },
	sending: { Icon: Clock, tone: "neutral" },
	added: { Icon: CircleCheck, tone: "success" },
	known: { Icon: CopyCheck, tone: "warning" },
	failed: { Icon: CircleAlert, tone: "danger" },
	cancelled: { Icon: Ban, tone: "neutral" },
};

function Outcome({ upload }: { upload: Upload }): ReactNode {
	const { file, state, progress, item, error } = upload;
	if (state === "sending") {
		return <progress aria-label={m.media.progress(file.name)} value={progress} />;
	}
	if (state === "failed") return <span role="alert">{describeFailure(error)}</span>;
	if (state === "known" && item) return <span>{m.media.knownAs(item.filename, item.folder)}</span>;
	return <span>{m.media.states[state]}</span>;
}

function Row({ upload, queue }: { upload: Upload; queue: UploadQueue }): ReactNode {
	const { id, file, state, item } = upload;
	const { Icon, tone } = LOOKS[state];
	const canCancel = isUnderWay(upload);
	return (
		<li data-tone={tone}>
			<Icon />
			<div>
				<strong className="truncate">{file.name}</strong> <Outcome upload={upload} />
			</div>
			{!item && (
				<IconButton
					icon={canCancel ? X : RotateCw}
					label={canCancel ? m.media.cancelUpload(file.name) : m.media.retryUpload(file.name)}
					onClick={() => (canCancel ? queue.cancel(id) : queue.retry(id))}
				/>
			)}
		</li>
	);
}

interface UploadListProps {
	uploads: readonly Upload[];
	queue: UploadQueue;
}

export function UploadList({ uploads, queue }: UploadListProps): ReactNode {
	const heading = useRef<HTMLDivElement>(null);
	const latest = uploads.at(-1)?.id;
	// Files can be dropped far down the grid, from where a refusal would go unseen.
	useEffect(() => {
		if (latest) heading.current?.scrollIntoView({ block: "nearest" });
	}, [latest]);
	if (uploads.length === 0) return null;
	const arrived = uploads.filter(({ item }) => item).length;
	return (
		<div className="card upload-list">
			<div ref={heading} className="media-row">
				<output>{m.media.uploadSummary(arrived, uploads.length)}</output>
				<Button
					variant="ghost"
					isInactive={uploads.every(isUnderWay)}
					onClick={() => queue.clearFinished()}
				>
					{m.media.clearUploads}
				</Button>
			</div>
			<ul className="plain-list" aria-label={m.media.uploads}>
				{uploads.map((upload) => (
					<Row key={upload.id} upload={upload} queue={queue} />
				))}
			</ul>
		</div>
	);
}
