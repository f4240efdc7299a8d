import type * as z from "zod";

import { authOperations } from "./auth.js";
import { taxonomyOperations } from "./taxonomies.js";
import { bylineOperations } from "./bylines.js";
import { menuOperations } from "./menus.js";
import { widgetOperations } from "./widgets.js";
import { sectionOperations } from "./sections.js";
import { searchOperations } from "./search.js";
import { commentOperations } from "./comments.js";
import { redirectOperations } from "./redirects.js";
import { contentOperations } from "./content.js";
import { mediaOperations } from "./media.js";
import { overviewOperations } from "./overview.js";
import { marketplaceOperations } from "./marketplace.js";
import { pluginOperations } from "./plugins.js";
import { presenceOperations } from "./presence.js";
import { publishingOperations } from "./publishing.js";
import { relationOperations } from "./relations.js";
import { revisionOperations } from "./revisions.js";
import { schemaOperations } from "./schema.js";
import { settingsOperations } from "./settings.js";
import { setupOperations } from "./setup.js";
import { tokenOperations } from "./tokens.js";
import { passkeyOperations } from "./passkeys.js";
import { passwordOperations } from "./passwords.js";
import { sessionOperations } from "./sessions.js";
import { providerOperations } from "./providers.js";
import { userOperations } from "./users.js";
import { joinOperations } from "./joining.js";
import { oauthOperations } from "./oauth.js";
import { emailOperations } from "./email.js";
import { importPrepareOperations } from "./import-prepare.js";
import { healthOperations } from "./health.js";
import { importOperations } from "./import.js";
import { importMediaOperations } from "./import-media.js";
import { importJobOperations } from "./import-jobs.js";
import { importSourceOperations } from "./import-sources.js";

export type { ApiTokenInfo } from "./tokens.js";
export { MAX_PASSKEYS, type Passkey } from "./passkeys.js";
export type { AuthorizationRequest, ClientMetadata, OAuthGrant, OAuthTokens } from "./oauth.js";
export { type Access, type Operation, type RateLimit, routeOf } from "./operation.js";

/** Everything that the API can do. REST and the typed client follow from this table. */
export const operations = {
	...contentOperations,
	...revisionOperations,
	...publishingOperations,
	...relationOperations,
	...presenceOperations,
	...mediaOperations,
	...schemaOperations,
	...taxonomyOperations,
	...bylineOperations,
	...menuOperations,
	...widgetOperations,
	...sectionOperations,
	...searchOperations,
	...commentOperations,
	...redirectOperations,
	...settingsOperations,
	...overviewOperations,
	...authOperations,
	...setupOperations,
	...tokenOperations,
	...passkeyOperations,
	...passwordOperations,
	...sessionOperations,
	...providerOperations,
	...userOperations,
	...joinOperations,
	...oauthOperations,
	...emailOperations,
	...importPrepareOperations,
	...healthOperations,
	...importOperations,
	...importMediaOperations,
	...importJobOperations,
	...importSourceOperations,
	...pluginOperations,
	...marketplaceOperations,
};

export type Operations = typeof operations;
export type OperationName = keyof Operations;

/** What a caller sends. */
export type InputOf<Name extends OperationName> = z.input<Operations[Name]["input"]>;
/** What a handler gets: the input with defaults applied. */
export type ParsedInputOf<Name extends OperationName> = z.output<Operations[Name]["input"]>;
export type OutputOf<Name extends OperationName> = z.output<Operations[Name]["output"]>;
