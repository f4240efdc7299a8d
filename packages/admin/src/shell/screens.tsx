import { hasPermission, type Permission } from "@emdash-cms/auth";
import type { ReactNode } from "react";
import { Route, Switch } from "wouter";

import { lazyScreen } from "../routing/lazy-screen.js";
import { paths, slugInPath } from "../routing/paths.js";
import { useSite } from "../site-context.js";
import { Forbidden, NotFound } from "./dead-ends.js";

const Dashboard = lazyScreen(
	async () => (await import("../screens/dashboard/dashboard-screen.js")).DashboardScreen,
);
const Entries = lazyScreen(
	async () => (await import("../screens/entries/entries-screen.js")).EntriesScreen,
);
const Entry = lazyScreen(
	async () => (await import("../screens/entry/entry-screen.js")).EntryScreen,
);
const Calendar = lazyScreen(
	async () => (await import("../screens/calendar/calendar-screen.js")).CalendarScreen,
);
const ContentTypes = lazyScreen(
	async () => (await import("../screens/content-types/content-types-screen.js")).ContentTypesScreen,
);
const NewContentType = lazyScreen(
	async () =>
		(await import("../screens/content-type/new-content-type-screen.js")).NewContentTypeScreen,
);
const ContentType = lazyScreen(
	async () => (await import("../screens/content-type/content-type-screen.js")).ContentTypeScreen,
);
const Media = lazyScreen(
	async () => (await import("../screens/media/media-screen.js")).MediaScreen,
);
const Settings = lazyScreen(
	async () => (await import("../screens/settings/settings-screen.js")).SettingsScreen,
);
const Taxonomies = lazyScreen(
	async () => (await import("../screens/taxonomies/taxonomies-screen.js")).TaxonomiesScreen,
);
const Bylines = lazyScreen(
	async () => (await import("../screens/bylines/bylines-screen.js")).BylinesScreen,
);
const Menus = lazyScreen(
	async () => (await import("../screens/menus/menus-screen.js")).MenusScreen,
);
const Widgets = lazyScreen(
	async () => (await import("../screens/widgets/widgets-screen.js")).WidgetsScreen,
);
const Sections = lazyScreen(
	async () => (await import("../screens/sections/sections-screen.js")).SectionsScreen,
);
const Search = lazyScreen(
	async () => (await import("../screens/search/search-screen.js")).SearchScreen,
);
const Comments = lazyScreen(
	async () => (await import("../screens/comments/comments-screen.js")).CommentsScreen,
);
const Redirects = lazyScreen(
	async () => (await import("../screens/redirects/redirects-screen.js")).RedirectsScreen,
);
const Import = lazyScreen(
	async () => (await import("../screens/import/import-screen.js")).ImportScreen,
);
const Account = lazyScreen(
	async () => (await import("../screens/account/account-screen.js")).AccountScreen,
);
const Users = lazyScreen(
	async () => (await import("../screens/users/users-screen.js")).UsersScreen,
);
const SignInSettings = lazyScreen(
	async () =>
		(await import("../screens/sign-in-settings/sign-in-settings-screen.js")).SignInSettingsScreen,
);
const EmailSettings = lazyScreen(
	async () => (await import("../screens/email/email-settings-screen.js")).EmailSettingsScreen,
);
const ApiTokens = lazyScreen(
	async () => (await import("../screens/api-tokens/api-tokens-screen.js")).ApiTokensScreen,
);
const Plugins = lazyScreen(
	async () => (await import("../screens/plugins/plugins-screen.js")).PluginsScreen,
);
const PluginPage = lazyScreen(
	async () => (await import("../plugins/plugin-page-screen.js")).PluginPageScreen,
);

export function Screens(): ReactNode {
	const { user } = useSite();
	const needing = (permission: Permission, screen: ReactNode): ReactNode =>
		hasPermission(user, permission) ? screen : <Forbidden />;
	return (
		<Switch>
			<Route path={paths.dashboard}>
				<Dashboard />
			</Route>
			<Route path="/content/:collection">
				{({ collection }) => needing("content:read", <Entries collection={collection} />)}
			</Route>
			<Route path="/content/:collection/:id">
				{({ collection, id }) => needing("content:read", <Entry collection={collection} id={id} />)}
			</Route>
			<Route path={paths.media}>{needing("media:read", <Media />)}</Route>
			<Route path={paths.calendar}>{needing("content:read_drafts", <Calendar />)}</Route>
			<Route path={paths.contentTypes}>{needing("schema:read", <ContentTypes />)}</Route>
			<Route path={paths.newContentType}>{needing("schema:manage", <NewContentType />)}</Route>
			<Route path="/content-types/:slug">
				{({ slug }) => needing("schema:read", <ContentType slug={slugInPath(slug)} />)}
			</Route>
			<Route path={`${paths.taxonomies}/*?`}>{needing("taxonomies:read", <Taxonomies />)}</Route>
			<Route path={`${paths.bylines}/*?`}>{needing("bylines:read", <Bylines />)}</Route>
			<Route path={`${paths.menus}/*?`}>{needing("menus:read", <Menus />)}</Route>
			<Route path={`${paths.widgets}/*?`}>{needing("widgets:read", <Widgets />)}</Route>
			<Route path={`${paths.sections}/*?`}>{needing("sections:read", <Sections />)}</Route>
			<Route path={`${paths.search}/*?`}>{needing("search:read", <Search />)}</Route>
			<Route path={`${paths.comments}/*?`}>{needing("comments:moderate", <Comments />)}</Route>
			<Route path={`${paths.redirects}/*?`}>{needing("redirects:read", <Redirects />)}</Route>
			<Route path={`${paths.imports}/:id?`}>
				{({ id }) => needing("import:execute", <Import id={id} />)}
			</Route>
			<Route path={paths.settings}>{needing("settings:read", <Settings />)}</Route>
			<Route path={paths.signInSettings}>{needing("users:manage", <SignInSettings />)}</Route>
			<Route path={paths.emailSettings}>{needing("settings:manage", <EmailSettings />)}</Route>
			<Route path={paths.apiTokens}>{needing("users:manage", <ApiTokens />)}</Route>
			<Route path={`${paths.users}/*?`}>{needing("users:read", <Users />)}</Route>
			<Route path={`${paths.plugins}/*?`}>{needing("plugins:read", <Plugins />)}</Route>
			<Route path="/plugins/*?">
				<PluginPage />
			</Route>
			<Route path={paths.account}>
				<Account />
			</Route>
			<Route>
				<NotFound />
			</Route>
		</Switch>
	);
}
