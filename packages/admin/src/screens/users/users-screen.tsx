import type { OutputOf } from "@emdash-cms/contracts/operations";
import { keepPreviousData } from "@tanstack/react-query";
import { UserPlus, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useRoute } from "wouter";

import { useOperation, useRefreshOf } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { setParams, useQueryParams } from "../../routing/location.js";
import { paths } from "../../routing/paths.js";
import { NotFound } from "../../shell/dead-ends.js";
import { useSite } from "../../site-context.js";
import { Badge } from "../../ui/badge.js";
import { Button } from "../../ui/button.js";
import { ListSearch } from "../../ui/list-search.js";
import { Page } from "../../ui/page.js";
import { QueryView } from "../../ui/query-view.js";
import { SelectField } from "../../ui/select-field.js";
import { Time } from "../../ui/time.js";
import { showToast } from "../../ui/toasts.js";
import { EmptyPage, NoMatch } from "../entries/empty-list.js";
import { Pager } from "../entries/pager.js";
import { Invitations, InviteDialog, type OnInvited } from "./invitations.js";
import { PassOnDialog, type UnsentLink } from "./pass-on-dialog.js";
import { PersonPage } from "./person-page.js";
import { describeRole, roleChoices, ROLES } from "./roles.js";

function PersonRow({ person }: { person: OutputOf<"userList">["items"][number] }): ReactNode {
	const { id, name, email, role, disabled, lastLogin } = person;
	const { user } = useSite();
	return (
		<li>
			<Link href={`${paths.users}/${id}`} className="row-target">
				<span className="disc avatar" aria-hidden="true">
					{Array.from(name || email)[0]}
				</span>
				<span>
					<strong className="truncate">{name || email}</strong>{" "}
					{name && <small className="truncate">{email}</small>}
				</span>
			</Link>
			{id === user.id && <Badge>{m.users.you}</Badge>}
			{disabled && <Badge tone="warning">{m.users.disabled}</Badge>}
			<div className="person-facts">
				<span>{describeRole(role).name}</span>
				<small className="muted">
					{lastLogin ? (
						<>
							{m.users.lastSignIn} <Time instant={lastLogin} />
						</>
					) : (
						m.users.neverSignedIn
					)}
				</small>
			</div>
		</li>
	);
}

function People(): ReactNode {
	const params = useQueryParams();
	const q = params.get("q") ?? "";
	const cursor = params.get("cursor") ?? undefined;
	const role = ROLES.find((level) => String(level) === params.get("role"));
	const list = useOperation(
		"userList",
		{ search: q.trim() || undefined, role, cursor },
		{ placeholderData: keepPreviousData },
	);
	const nobody = cursor ? (
		<EmptyPage icon={Users}>{m.users.emptyPage}</EmptyPage>
	) : (
		<NoMatch onClear={() => setParams({ q: "", role: "" })}>{m.users.noMatch}</NoMatch>
	);
	return (
		<div className="stack" aria-busy={list.isPlaceholderData}>
			<div className="cluster people-toolbar">
				<ListSearch label={m.entries.search(m.users.title)} q={q} />
				<SelectField
					isLabelHidden
					label={m.users.role}
					emptyLabel={m.users.anyRole}
					choices={roleChoices()}
					value={String(role ?? "")}
					onChange={(next) => setParams({ role: next, cursor: undefined })}
				/>
			</div>
			<div className="card">
				<QueryView query={list}>
					{({ items }) =>
						items.length === 0 ? (
							nobody
						) : (
							<ul className="plain-list people-rows" aria-label={m.users.title}>
								{items.map((person) => (
									<PersonRow key={person.id} person={person} />
								))}
							</ul>
						)
					}
				</QueryView>
			</div>
			<Pager
				cursor={cursor}
				nextCursor={list.isPlaceholderData ? undefined : list.data?.nextCursor}
			/>
		</div>
	);
}

function PeoplePage(): ReactNode {
	const refresh = useRefreshOf("joinInvitations");
	const [isInviting, setInviting] = useState(false);
	const [unsent, setUnsent] = useState<UnsentLink>();
	const onInvited: OnInvited = async (email, { message, inviteUrl }) => {
		await refresh();
		if (inviteUrl) setUnsent({ email, url: inviteUrl, message });
		else showToast({ message: m.users.invited(email) });
	};
	const invite = (
		<Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
			{m.users.invite}
		</Button>
	);
	return (
		<Page isNarrow title={m.users.title} description={m.users.description} actions={invite}>
			<People />
			<Invitations onInvited={onInvited} />
			{isInviting && <InviteDialog onInvited={onInvited} onClose={() => setInviting(false)} />}
			{unsent && !isInviting && <PassOnDialog {...unsent} onClose={() => setUnsent(undefined)} />}
		</Page>
	);
}

export function UsersScreen(): ReactNode {
	const [isList] = useRoute(paths.users);
	const [, params] = useRoute<{ id: string }>(`${paths.users}/:id`);
	if (params) return <PersonPage id={params.id} />;
	return isList ? <PeoplePage /> : <NotFound />;
}
