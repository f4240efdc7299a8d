import { taxonomies } from "./taxonomies.js";
import { blockKit } from "./block-kit.js";
import { bylines } from "./bylines.js";
import { menus } from "./menus.js";
import { widgets } from "./widgets.js";
import { sections } from "./sections.js";
import { search } from "./search.js";
import { comments } from "./comments.js";
import { redirects } from "./redirects.js";
import { refusals } from "./refusals.js";
import { common } from "./common.js";
import { contentTypes } from "./content-types.js";
import { dashboard } from "./dashboard.js";
import { editor } from "./editor.js";
import { entries } from "./entries.js";
import { entry } from "./entry.js";
import { fieldTypes } from "./field-types.js";
import { fields } from "./fields.js";
import { media } from "./media.js";
import { history } from "./history.js";
import { importing } from "./importing.js";
import { scheduling } from "./scheduling.js";
import { settings } from "./settings.js";
import { shell } from "./shell.js";
import { signIn } from "./sign-in.js";
import { translations } from "./translations.js";
import { setup } from "./setup.js";
import { passkeys } from "./passkeys.js";
import { passwords } from "./passwords.js";
import { sessions } from "./sessions.js";
import { providers } from "./providers.js";
import { users } from "./users.js";
import { join } from "./join.js";
import { tokens } from "./tokens.js";
import { email } from "./email.js";
import { cards } from "./cards.js";
import { layouts } from "./layouts.js";
import { paste } from "./paste.js";
import { saving } from "./saving.js";
import { livePreview } from "./live-preview.js";
import { palette } from "./palette.js";
import { marketplace } from "./marketplace.js";
import { plugins } from "./plugins.js";
import { visual } from "./visual.js";

export const messages = {
	common,
	refusals,
	contentTypes,
	dashboard,
	editor,
	entries,
	entry,
	fields,
	fieldTypes,
	media,
	history,
	importing,
	scheduling,
	settings,
	shell,
	signIn,
	translations,
	redirects,
	comments,
	search,
	sections,
	widgets,
	menus,
	blockKit,
	bylines,
	taxonomies,
	setup,
	passkeys,
	passwords,
	sessions,
	providers,
	users,
	join,
	tokens,
	email,
	cards,
	layouts,
	paste,
	saving,
	livePreview,
	palette,
	plugins,
	marketplace,
	visual,
};
