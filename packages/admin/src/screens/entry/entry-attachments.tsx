import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { isUnder } from "../../saving/pending-changes.js";
import { useTaxonomiesOf } from "../../site-context.js";
import { EntryCredits } from "./entry-credits.js";
import { EntryPluginPanels } from "./entry-plugin-panels.js";
import type { EntryProps } from "./entry-props.js";
import { EntrySeo } from "./entry-seo.js";
import { EntryTerms } from "./entry-terms.js";
import { PanelFold } from "./panel-fold.js";

import "./entry-attachments.css";

/** The entry's terms, credits, SEO and panels from plugins, each folded away until it is wanted. */
export function EntryAttachments(props: EntryProps): ReactNode {
	const { collection, state, rights } = props;
	const { terms, credits, seo, item } = state;
	const taxonomies = useTaxonomiesOf(collection);
	const seoSummary = seo.noIndex ? m.entry.seo.summary.hidden : m.entry.seo.summary.set;

	const fold = (key: string, title: string, summary: string[], part: ReactNode): ReactNode => (
		<PanelFold
			key={key}
			name={key}
			title={title}
			summary={summary.join(", ")}
			hasIssue={[...state.issues.keys()].some((path) => isUnder(path, key))}
		>
			{item?.status === "published" && rights.type && (
				<p className="field-hint">{m.entry.appliesAtOnce}</p>
			)}
			{part}
		</PanelFold>
	);

	return (
		<div className="panel-folds">
			{taxonomies.map((taxonomy) =>
				fold(
					`taxonomies.${taxonomy.name}`,
					taxonomy.label,
					terms.get(taxonomy.name)?.map(({ label }) => label) ?? [],
					<EntryTerms {...props} taxonomy={taxonomy} />,
				),
			)}
			{fold(
				"bylines",
				m.bylines.title,
				(credits.length > 0 ? credits : (item?.bylines ?? [])).map(
					({ byline }) => byline.displayName,
				),
				<EntryCredits {...props} />,
			)}
			{collection.hasSeo &&
				fold(
					"seo",
					m.entry.seo.title,
					Object.values(seo).some(Boolean) ? [seoSummary] : [],
					<EntrySeo {...props} />,
				)}
			{item && <EntryPluginPanels {...props} item={item} />}
		</div>
	);
}
