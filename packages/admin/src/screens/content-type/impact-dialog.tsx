import type { Impact } from "@emdash-cms/contracts";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";

import "./content-type.css";

interface Question {
	impact: Impact;
	answer: (isConfirmed: boolean) => void;
}

function Obstacles({ collection, impact }: { collection: string; impact: Impact }): ReactNode {
	const { root } = useAdmin();
	const more = impact.blocked - impact.obstacles.length;
	return (
		<>
			<Banner tone="danger">{m.contentTypes.impact.blocked(impact.blocked, impact.entries)}</Banner>
			<ul className="plain-list obstacles">
				{impact.obstacles.map(({ id, slug, title, inTrash, reason }) => (
					<li key={id}>
						{inTrash ? (
							<strong>{m.contentTypes.impact.inTrash(title || (slug ?? id))}</strong>
						) : (
							// In a tab of its own, so that the change is still here once the entry is fixed.
							<a href={root + paths.entry(collection, id)} target="_blank" rel="noreferrer">
								{title || (slug ?? id)}
							</a>
						)}
						<span className="muted">{reason}</span>
					</li>
				))}
				{more > 0 && <li className="muted">{m.contentTypes.impact.more(more)}</li>}
			</ul>
		</>
	);
}

function ImpactDialog({
	collection,
	impact,
	answer,
}: Question & { collection: string }): ReactNode {
	const words = m.contentTypes.impact;
	const isBlocked = impact.blocked > 0;
	return (
		<Dialog
			role="alertdialog"
			title={isBlocked ? words.blockedTitle : words.title}
			onClose={() => answer(false)}
			onSubmit={() => answer(!isBlocked)}
			actions={
				<>
					<Button onClick={() => answer(false)}>{words.back}</Button>
					{!isBlocked && (
						<Button type="submit" variant="primary">
							{words.confirm}
						</Button>
					)}
				</>
			}
		>
			{isBlocked ? (
				<Obstacles collection={collection} impact={impact} />
			) : (
				<>
					<p>{words.entries(impact.entries)}</p>
					{impact.revisions > 0 && <p>{words.revisions(impact.revisions)}</p>}
					{impact.warnings.map((warning) => (
						<Banner key={warning}>{warning}</Banner>
					))}
				</>
			)}
		</Dialog>
	);
}

/** Gives a function that shows a dry run's result and waits for a yes, and the dialog to render. */
export function useImpactQuestion(
	collection: string,
): [(impact: Impact) => Promise<boolean>, ReactNode] {
	const [question, setQuestion] = useState<Question>();
	async function ask(impact: Impact): Promise<boolean> {
		if (impact.entries + impact.revisions + impact.warnings.length === 0) return true;
		const isConfirmed = await new Promise<boolean>((answer) => setQuestion({ impact, answer }));
		setQuestion(undefined);
		return isConfirmed;
	}
	return [ask, question && <ImpactDialog collection={collection} {...question} />];
}
