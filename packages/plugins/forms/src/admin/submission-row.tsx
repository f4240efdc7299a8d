import type { ReactNode } from "react";

import { type Action, type ListedSubmission, textOf } from "../form.js";
import { m } from "./messages.js";
import { Banner } from "./parts.js";

interface ActionsProps {
	actions: Action[];
	onAction: (action: Action) => void;
}

export function Actions({ actions, onAction }: ActionsProps): ReactNode {
	return actions.map((action, place) => (
		// By place, so that a button keeps the focus when it turns into its opposite.
		<button
			key={place}
			type="button"
			className="button"
			data-variant={action === "delete" ? "danger" : "secondary"}
			onClick={() => onAction(action)}
		>
			{m.actions[action]}
		</button>
	));
}

interface RowProps extends Pick<ActionsProps, "onAction"> {
	submission: ListedSubmission;
	isSelected: boolean;
	onSelect: (isSelected: boolean) => void;
	onOpen: () => void;
}

export function SubmissionRow({
	submission,
	isSelected,
	onSelect,
	onOpen,
	onAction,
}: RowProps): ReactNode {
	const { answers, createdAt, read, box, suspicion, mail, page } = submission;
	const [first = "", ...rest] = answers.map((answer) => textOf(answer).slice(0, 120));
	const time = new Date(createdAt).toLocaleString("en", {
		dateStyle: "medium",
		timeStyle: "short",
	});
	const notes = [
		page && m.sentFrom(page),
		mail?.status === "waiting" && m.mailWaiting,
		mail?.sentTo[0] && m.mailedTo(mail.sentTo),
	];
	return (
		<li className="forms-submission" data-unread={read ? undefined : ""}>
			<input
				type="checkbox"
				aria-label={m.select(first)}
				checked={isSelected}
				onChange={(event) => onSelect(event.target.checked)}
			/>
			<details onToggle={(event) => event.currentTarget.open && !read && onOpen()}>
				<summary>
					<span className="forms-grow forms-excerpt">
						{!read && <span className="visually-hidden">{m.unread} </span>}
						<bdi>{first}</bdi> <bdi className="muted">{rest.slice(0, 3).join(" · ")}</bdi>
					</span>
					{suspicion && (
						<span className="badge" data-tone="warning">
							{m.suspicions[suspicion]}
						</span>
					)}
					{mail?.status === "failed" && (
						<span className="badge" data-tone="danger">
							{m.mailFailed}
						</span>
					)}
					<time className="muted" dateTime={createdAt}>
						{time}
					</time>
				</summary>
				<div className="stack">
					<dl className="forms-answers">
						{answers.map((answer) => (
							<div key={answer.field}>
								<dt className="muted">
									<bdi>{answer.label}</bdi>
								</dt>
								<dd dir="auto">{textOf(answer)}</dd>
							</div>
						))}
					</dl>
					<small className="muted">{notes.filter(Boolean).join(" · ")}</small>
					{mail?.error && (
						<Banner tone="warning" text={mail.error}>
							<Actions actions={["mail"]} onAction={onAction} />
						</Banner>
					)}
					<div className="cluster">
						<Actions
							actions={[read ? "unread" : "read", box === "spam" ? "inbox" : "spam", "delete"]}
							onAction={onAction}
						/>
					</div>
				</div>
			</details>
		</li>
	);
}
