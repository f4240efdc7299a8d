import { type ReactNode, useEffect, useRef, useState } from "react";

import type { Action, CountedForm, ListedSubmission } from "../form.js";
import { m } from "./messages.js";
import { Banner, Confirm, Pending, type Question } from "./parts.js";
import { Link, type Place } from "./place.js";
import { asRequestError, call, download, useLoaded } from "./requests.js";
import { Actions, SubmissionRow } from "./submission-row.js";

const VIEWS = ["inbox", "unread", "spam"] as const;

type View = (typeof VIEWS)[number];

interface InboxProps {
	form: CountedForm;
	place: Place;
	/** The form's counts are out of date. */
	onChange: () => void;
}

function Submissions({
	form,
	view,
	place: { cursor },
	onChange,
}: InboxProps & { view: View }): ReactNode {
	const query = new URLSearchParams({ formId: form.id, view, ...(cursor && { cursor }) });
	const loaded = useLoaded<{ items: ListedSubmission[]; cursor?: string }>(
		`submissions/list?${query.toString()}`,
	);
	// Kept here, or a submission would leave the list of the unread as it is opened.
	const [marks, setMarks] = useState<Record<string, boolean>>({});
	const [chosen, setChosen] = useState<string[]>([]);
	const [news, setNews] = useState("");
	const [failure, setFailure] = useState<string>();
	const [question, setQuestion] = useState<Question>();
	const [isExporting, setExporting] = useState(false);
	const status = useRef<HTMLOutputElement>(null);
	const items = loaded.data?.items.map((item) => ({ ...item, read: marks[item.id] ?? item.read }));
	const ids = items?.map(({ id }) => id) ?? [];
	const selected = chosen.filter((id) => ids.includes(id));
	const box = view === "spam" ? "spam" : "inbox";

	async function attempt(work: Promise<unknown>, after?: () => void): Promise<void> {
		setFailure(undefined);
		await work.then(after, (error: unknown) => setFailure(asRequestError(error).message));
	}

	function mark(some: string[], read: boolean): void {
		setMarks((known) => ({ ...known, ...Object.fromEntries(some.map((id) => [id, read])) }));
		onChange();
	}

	/** The button that was pressed goes with its row, so the focus moves to what is said of it. */
	function refresh(action: Action): void {
		setChosen([]);
		setNews(m.done[action]);
		status.current?.focus();
		loaded.reload();
		onChange();
	}

	function run(action: Action, some: string[]): void {
		void attempt(call("submissions/change", { action, ids: some }), () =>
			action === "read" || action === "unread" ? mark(some, action === "read") : refresh(action),
		);
	}

	function askToDelete(count: number, onConfirm: () => void): void {
		setQuestion({
			title: m.deleteQuestion(count),
			text: m.forGood,
			action: m.actions.delete,
			onConfirm,
		});
	}

	function act(action: Action, some: string[]): void {
		if (action === "delete") askToDelete(some.length, () => run(action, some));
		else run(action, some);
	}

	function emptySpam(): void {
		void attempt(call("submissions/empty-spam", { formId: form.id }), () => refresh("delete"));
	}

	async function exportCsv(): Promise<void> {
		if (isExporting) return;
		setExporting(true);
		const name = view === "spam" ? `${form.name} (${m.view.spam})` : form.name;
		await attempt(download(`submissions/export?formId=${form.id}&box=${box}`, `${name}.csv`));
		setExporting(false);
	}

	const hasFailedMail = items?.some(({ id, mail }) => mail?.error && selected.includes(id));
	const bulk: Action[] = ["read", "unread", box === "spam" ? "inbox" : "spam", "delete"];
	return (
		<>
			<div className="cluster">
				<output ref={status} tabIndex={-1} className="muted">
					{news}
				</output>
				{box === "spam" && form.counts.spam > 0 && (
					<button
						type="button"
						className="button"
						data-variant="danger"
						onClick={() => askToDelete(form.counts.spam, emptySpam)}
					>
						{m.emptySpam}
					</button>
				)}
				<button type="button" disabled={form.counts[box] === 0} onClick={() => void exportCsv()}>
					{isExporting ? m.exporting : m.exportCsv}
				</button>
			</div>
			<div className="stack">
				{failure && <Banner tone="danger" text={failure} />}
				{form.counts.failedMails > 0 && (
					<Banner tone="warning" text={m.mailFailures(form.counts.failedMails)} />
				)}
				{!items && <Pending {...loaded} />}
				{items?.length === 0 && (
					<div className="card forms-empty">
						<strong>{cursor ? m.noOlder : m.empty[view]}</strong>
						{view === "inbox" && !cursor && <span className="muted">{m.about}</span>}
					</div>
				)}
				{items?.[0] && (
					<div className="card">
						<div className="cluster forms-selection">
							<label>
								<input
									type="checkbox"
									aria-label={m.selectAll}
									checked={selected.length === ids.length}
									onChange={(event) => setChosen(event.target.checked ? ids : [])}
								/>
								{selected.length > 0 ? m.selected(selected.length) : m.selectAll}
							</label>
							{selected.length > 0 && (
								<Actions
									actions={hasFailedMail ? [...bulk, "mail"] : bulk}
									onAction={(action) => act(action, selected)}
								/>
							)}
						</div>
						<ul className="plain-list forms-rows" aria-label={m.submissions}>
							{items.map((item) => (
								<SubmissionRow
									key={item.id}
									submission={item}
									isSelected={selected.includes(item.id)}
									onSelect={(isOn) =>
										setChosen(
											isOn ? [...selected, item.id] : selected.filter((id) => id !== item.id),
										)
									}
									onOpen={() => run("read", [item.id])}
									onAction={(action) => act(action, [item.id])}
								/>
							))}
						</ul>
					</div>
				)}
				{(cursor || loaded.data?.cursor) && (
					<nav className="cluster" aria-label={m.pages}>
						{cursor && (
							<Link to={{ form: form.id, view }} className="button" data-variant="secondary">
								{m.newest}
							</Link>
						)}
						{loaded.data?.cursor && (
							<Link
								to={{ form: form.id, view, cursor: loaded.data.cursor }}
								className="button"
								data-variant="secondary"
							>
								{m.older}
							</Link>
						)}
					</nav>
				)}
				{question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
			</div>
		</>
	);
}

export function Inbox(props: InboxProps): ReactNode {
	const { form, place } = props;
	const view = VIEWS.find((name) => name === place.view) ?? "inbox";
	const views = useRef<HTMLElement>(null);
	// A link to another page of the list goes with its own page.
	useEffect(() => {
		if (document.activeElement !== document.body) return;
		views.current?.querySelector<HTMLElement>("[aria-current]")?.focus();
	}, [place.cursor]);
	return (
		<div className="forms-inbox">
			<nav ref={views} className="cluster forms-views" aria-label={m.views}>
				{VIEWS.map((name) => (
					<Link
						key={name}
						to={{ form: form.id, view: name }}
						aria-current={name === view ? "true" : undefined}
					>
						{m.view[name]} <span className="muted">{form.counts[name].toLocaleString()}</span>
					</Link>
				))}
			</nav>
			<Submissions key={`${view} ${place.cursor}`} {...props} view={view} />
		</div>
	);
}
