import { type ImportAnalysis, type ImportJob, ownValue } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { languageOf } from "../../entries/locales.js";
import { m } from "../../messages/index.js";
import { setParams } from "../../routing/location.js";
import { useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { FormFailure } from "../../ui/form.js";
import { Section } from "../../ui/page.js";
import { QueryView } from "../../ui/query-view.js";
import { SelectField } from "../../ui/select-field.js";
import { Toggle } from "../../ui/toggle.js";
import { StepHeading } from "./steps.js";
import { fitOf } from "./type-fit.js";
import { TypeRow } from "./type-row.js";
import { type Choices, useChoices } from "./use-choices.js";
import { useJobChange } from "./use-job.js";

type Users = OutputOf<"userList">["items"];

function useAllUsers(): UseQueryResult<Users> {
	const { api } = useAdmin();
	return useQuery({
		queryKey: ["userList", "all"],
		async queryFn({ signal }) {
			const users: Users = [];
			let cursor: string | undefined;
			do {
				const page = await api.userList({ cursor, limit: 100 }, { signal });
				users.push(...page.items);
				cursor = page.nextCursor;
			} while (cursor);
			return users;
		},
	});
}

function Options({
	choices,
	choose,
}: {
	choices: Choices;
	choose: (changes: Partial<Choices>) => void;
}): ReactNode {
	const { i18n } = useSite();
	return (
		<div className="card stack">
			<Toggle
				label={m.importing.importMedia}
				hint={m.importing.importMediaHint}
				isOn={choices.importMedia}
				onChange={(importMedia) => choose({ importMedia })}
			/>
			<Toggle
				label={m.importing.importSections}
				isOn={choices.importSections}
				onChange={(importSections) => choose({ importSections })}
			/>
			<Toggle
				label={m.importing.importHiddenMeta}
				hint={m.importing.importHiddenMetaHint}
				isOn={choices.importHiddenMeta}
				onChange={(importHiddenMeta) => choose({ importHiddenMeta })}
			/>
			<Toggle
				label={m.importing.skipExisting}
				hint={m.importing.skipExistingHint}
				isOn={choices.skipExisting}
				onChange={(skipExisting) => choose({ skipExisting })}
			/>
			<Toggle
				label={m.importing.replacesTitle}
				hint={m.importing.replacesTitleHint}
				isOn={choices.replacesTitle}
				onChange={(replacesTitle) => choose({ replacesTitle })}
			/>
			{i18n && (
				<SelectField
					label={m.importing.locale}
					hint={m.importing.localeHint}
					choices={i18n.locales.map((value) => ({ value, label: languageOf(value) }))}
					value={choices.locale ?? i18n.defaultLocale}
					onChange={(locale) => choose({ locale })}
				/>
			)}
		</div>
	);
}

interface MappingProps {
	job: ImportJob;
	analysis: ImportAnalysis;
}

function MappingForm({ job: { id }, analysis, users }: MappingProps & { users: Users }): ReactNode {
	const { api } = useAdmin();
	const { collections } = useSite();
	const [choices, choose] = useChoices(id);

	const types = analysis.postTypes.map((type) => {
		const target = ownValue(choices.types, type.name) ?? { slug: type.suggestedCollection };
		const isPublic = ownValue(choices.publish, type.name) ?? type.isPublic;
		return { type, target, isPublic, fit: fitOf(type, target.slug, collections) };
	});
	const authors = analysis.authors.map((author) => {
		const chosen = ownValue(choices.authors, author.login);
		const user = users.find((each) =>
			chosen === undefined
				? each.email.toLowerCase() === author.email.toLowerCase()
				: each.id === chosen,
		);
		return { ...author, userId: user?.id ?? null };
	});
	const userChoices = users.map(({ id: value, name, email }) => ({
		value,
		label: name ? `${name} (${email})` : email,
	}));
	const isBlocked = types.some(({ fit }) => fit.status === "incompatible");

	const start = useJobChange(() => {
		const { importMedia, importSections, importHiddenMeta, skipExisting, locale } = choices;
		const postTypeMappings = Object.fromEntries(
			types.flatMap(({ type, target: { slug } }) =>
				slug === null
					? []
					: [[type.name, { collection: slug, publish: ownValue(choices.publish, type.name) }]],
			),
		);
		const authorMappings = Object.fromEntries(authors.map(({ login, userId }) => [login, userId]));
		return api.importJobStart({
			id,
			postTypeMappings,
			authorMappings,
			importMedia,
			importSections,
			importHiddenMeta,
			skipExisting,
			locale,
			siteSettings: choices.replacesTitle ? "replace" : "fill",
		});
	});

	return (
		<>
			<StepHeading title={m.importing.mapTitle} hint={m.importing.mapHint} />
			{types.length > 0 && (
				<ul className="plain-list card import-rows" aria-label={m.importing.types}>
					{types.map((row) => (
						<TypeRow
							key={row.type.name}
							{...row}
							onChange={(target) =>
								choose({ types: { ...choices.types, [row.type.name]: target } })
							}
							onPublicChange={(isPublic) =>
								choose({ publish: { ...choices.publish, [row.type.name]: isPublic } })
							}
						/>
					))}
				</ul>
			)}
			{authors.length > 0 && (
				<Section title={m.importing.authors} description={m.importing.authorsHint}>
					<ul className="plain-list card import-rows">
						{authors.map(({ login, displayName, email, postCount, userId }) => (
							<li key={login}>
								<div className="import-row-text">
									<strong>
										<bdi>{displayName}</bdi>
									</strong>
									<small>
										<bdi>{email || login}</bdi> · {m.importing.entriesBy(postCount)}
									</small>
								</div>
								<SelectField
									isLabelHidden
									className="import-row-fields"
									label={m.importing.userFor(displayName)}
									emptyLabel={m.importing.guest}
									choices={userChoices}
									value={userId ?? ""}
									onChange={(value) =>
										choose({ authors: { ...choices.authors, [login]: value || null } })
									}
								/>
							</li>
						))}
					</ul>
				</Section>
			)}
			<Section title={m.importing.options}>
				<Options choices={choices} choose={choose} />
			</Section>
			{isBlocked && <Banner tone="warning">{m.importing.mendFirst}</Banner>}
			<FormFailure error={start.error} />
			<div className="form-actions cluster">
				<Button onClick={() => setParams({ step: undefined })}>{m.importing.back}</Button>
				<Button
					variant="primary"
					isInactive={isBlocked}
					isPending={start.isPending}
					onClick={() => start.mutate()}
				>
					{m.importing.start}
				</Button>
			</div>
		</>
	);
}

export function MappingStep(props: MappingProps): ReactNode {
	return (
		<QueryView query={useAllUsers()}>
			{(users) => <MappingForm {...props} users={users} />}
		</QueryView>
	);
}
