import type { Handlers } from "../handler.js";
import { authHandlers } from "./auth.js";
import { contentListHandlers } from "./content-lists.js";
import { taxonomyHandlers } from "./taxonomies.js";
import { bylineHandlers } from "./bylines.js";
import { menuHandlers } from "./menus.js";
import { widgetHandlers } from "./widgets.js";
import { sectionHandlers } from "./sections.js";
import { searchHandlers } from "./search.js";
import { commentHandlers } from "./comments.js";
import { redirectHandlers } from "./redirects.js";
import { contentHandlers } from "./content.js";
import { mediaHandlers } from "./media.js";
import { overviewHandlers } from "./overview.js";
import { marketplaceHandlers } from "./marketplace.js";
import { pluginHandlers } from "./plugins.js";
import { presenceHandlers } from "./presence.js";
import { publishingHandlers } from "./publishing.js";
import { relationHandlers } from "./relations.js";
import { revisionHandlers } from "./revisions.js";
import { schemaHandlers } from "./schema.js";
import { settingsHandlers } from "./settings.js";
import { setupHandlers } from "./setup.js";
import { tokenHandlers } from "./tokens.js";
import { passkeyHandlers } from "./passkeys.js";
import { passwordHandlers } from "./passwords.js";
import { sessionHandlers } from "./sessions.js";
import { providerHandlers } from "./providers.js";
import { userHandlers } from "./users.js";
import { joinHandlers } from "./joining.js";
import { oauthHandlers } from "./oauth.js";
import { emailHandlers } from "./email.js";
import { importPrepareHandlers } from "./import-prepare.js";
import { healthHandlers } from "./health.js";
import { importHandlers } from "./import.js";
import { importMediaHandlers } from "./import-media.js";
import { importJobHandlers } from "./import-jobs.js";
import { importSourceHandlers } from "./import-sources.js";

export const handlers: Handlers = {
	...authHandlers,
	...contentHandlers,
	...contentListHandlers,
	...publishingHandlers,
	...relationHandlers,
	...presenceHandlers,
	...pluginHandlers,
	...marketplaceHandlers,
	...revisionHandlers,
	...mediaHandlers,
	...overviewHandlers,
	...schemaHandlers,
	...taxonomyHandlers,
	...bylineHandlers,
	...menuHandlers,
	...widgetHandlers,
	...sectionHandlers,
	...searchHandlers,
	...commentHandlers,
	...redirectHandlers,
	...settingsHandlers,
	...setupHandlers,
	...tokenHandlers,
	...passkeyHandlers,
	...passwordHandlers,
	...sessionHandlers,
	...providerHandlers,
	...userHandlers,
	...joinHandlers,
	...oauthHandlers,
	...emailHandlers,
	...importPrepareHandlers,
	...healthHandlers,
	...importHandlers,
	...importMediaHandlers,
	...importJobHandlers,
	...importSourceHandlers,
};
