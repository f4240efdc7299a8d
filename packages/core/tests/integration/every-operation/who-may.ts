// Stated apart from the product's own tables of permissions and scopes, so that a slip there shows.

export const ROLES = ["SUBSCRIBER", "CONTRIBUTOR", "AUTHOR", "EDITOR", "ADMIN"] as const;

type Lowest = "anyone" | (typeof ROLES)[number] | "nobody";

export interface Rule {
	/** The lowest role that may do it to what is their own. */
	own: Lowest;
	/** The lowest that may do it to what is another's. `-` where no input could name that. */
	others: Lowest | "-";
	/** What a token needs as well. Open operations need none. */
	scope?: string;
	/** No token may, whatever its scope. */
	isBrowserOnly: boolean;
	/** The code, where the role is not what is lacking. */
	refusal?: string;
}

/** Lowest role, or `own/others`; scope, or `browser`; operations; refusal. */
const TABLE = `
anyone | | mediaFile search searchSuggest
anyone | | commentListPublic commentCreate commentSubmitForm commentOwnReactions commentToggleReaction

SUBSCRIBER | content:read | contentList contentGet contentTranslations
CONTRIBUTOR | content:read | contentListTrashed contentAuthors contentCompare contentPreviewUrl
CONTRIBUTOR | content:read | contentReferencedBy revisionList revisionGet calendarGet
CONTRIBUTOR | content:write | contentCreate presenceRenew presenceEnd
AUTHOR/EDITOR | content:write | contentUpdate contentPublish contentUnpublish contentDiscardDraft
AUTHOR/EDITOR | content:write | contentArchive contentDuplicate contentBulk contentDelete contentRestore
AUTHOR/EDITOR | content:write | contentSchedule contentUnschedule revisionRestore taxonomySetEntryTerms
ADMIN | content:write | contentPermanentDelete

SUBSCRIBER | media:read | mediaList mediaFolders mediaGet
CONTRIBUTOR | media:read | mediaUsage
CONTRIBUTOR | media:write | mediaUpload mediaUploadUrl
CONTRIBUTOR/EDITOR | media:write | mediaPutBytes mediaConfirm
AUTHOR/EDITOR | media:write | mediaReplace mediaUpdate mediaDelete
EDITOR | media:write | mediaRenameFolder

EDITOR | schema:read | schemaExport schemaListCollections schemaGetCollection schemaListFields schemaGetField
ADMIN | schema:write | schemaCreateCollection schemaUpdateCollection schemaDeleteCollection schemaReorderCollections
ADMIN | schema:write | schemaCreateField schemaUpdateField schemaDeleteField schemaReorderFields

SUBSCRIBER | content:read | taxonomyList taxonomyGet taxonomyTranslations taxonomyListTerms
SUBSCRIBER | content:read | taxonomyGetTerm taxonomyTermTranslations taxonomyGetEntryTerms
EDITOR | taxonomies:manage | taxonomyCreate taxonomyUpdate taxonomyDelete taxonomyReorder
EDITOR | taxonomies:manage | taxonomyCreateTerm taxonomyUpdateTerm taxonomyDeleteTerm
SUBSCRIBER | admin | bylineList bylineGet bylineTranslations
EDITOR | admin | bylineUsers bylineCreate bylineUpdate bylineDelete
SUBSCRIBER | content:read | menuList menuGet menuTranslations
EDITOR | menus:manage | menuCreate menuUpdate menuDelete menuTranslate
EDITOR | menus:manage | menuSetItems menuAddItem menuUpdateItem menuDeleteItem menuReorder
SUBSCRIBER | content:read | widgetAreaList widgetAreaGet sectionList sectionCategories sectionGet
SUBSCRIBER | admin | widgetComponents
EDITOR | content:write | widgetAreaCreate widgetAreaDelete widgetCreate widgetUpdate widgetDelete widgetReorder
EDITOR | content:write | sectionCreate sectionUpdate sectionDelete

ADMIN | admin | searchEnable searchRebuild searchStats
EDITOR | admin | commentList commentCounts commentGet commentSetStatus commentBulk
ADMIN | admin | commentDelete
EDITOR | admin | redirectList redirectGet notFoundList notFoundSummary
ADMIN | admin | redirectCreate redirectUpdate redirectDelete notFoundPrune notFoundClear
EDITOR | settings:read | settingsGet
ADMIN | settings:manage | settingsUpdate
SUBSCRIBER | admin | manifestGet entriesFind
CONTRIBUTOR | admin | dashboardGet linkTargetsFind

EDITOR | admin | pluginList pluginGet
ADMIN | admin | pluginEnable pluginDisable pluginGetSettings pluginUpdateSettings
ADMIN | admin | marketplaceList marketplaceGet marketplaceImage marketplaceInstall marketplaceUpdate
ADMIN | admin | marketplaceUninstall marketplaceListLeftData marketplaceDeleteLeftData
ADMIN | admin | pluginListProviders pluginChooseProvider

ADMIN | admin | importAnalyze importPrepare importExecute importUpload
ADMIN | admin | importJobList importJobGet importJobAnalysis importJobReport importJobDelete
ADMIN | admin | importJobStart importJobAdvance importJobPause importJobResume
ADMIN | admin | importSourceList importSourceProbe importSourceRead
ADMIN | admin | importMediaCopy importMediaRewriteUrls

nobody | | authDevBypass setupDevBypass setupDevReset emailDevList emailDevClear
nobody | | setupSite | ALREADY_CONFIGURED
nobody | | setupAdmin | SETUP_COMPLETE
nobody | | setupFinish | SETUP_COMPLETE
anyone | | health setupStatus authMode authSendLink authShowLink authSpendLink
anyone | | passkeyOptions passkeyVerify passwordSignIn passwordSecondStep providerStart providerCallback
anyone | | joinReadInvitation joinInvitationOptions joinAcceptInvitation
anyone | | joinRequestSignUp joinReadSignUp joinSignUpOptions joinCompleteSignUp
anyone | | oauthMethods oauthResourceMetadata oauthResourceMetadataOf oauthServerMetadata oauthRegister
anyone | | oauthAuthorize oauthToken oauthDeviceCode oauthDeviceToken oauthRefresh oauthRevoke

SUBSCRIBER/- | admin | authMe authLogout userRenameSelf passkeyList sessionList sessionEndOthers
SUBSCRIBER/- | admin | passwordStatus passwordSet passwordRemove passkeyRegisterOptions providerConnections
SUBSCRIBER/- | admin | passwordTotpBegin passwordTotpRemove passwordRenewRecoveryCodes
SUBSCRIBER/- | browser | providerConnect
SUBSCRIBER/nobody | admin | passkeyRegister | VALIDATION_ERROR
SUBSCRIBER/nobody | admin | passwordTotpConfirm | TOKEN_EXPIRED
SUBSCRIBER/nobody | admin | passkeyRename passkeyRemove sessionEnd providerDisconnect oauthGrantRevoke | NOT_FOUND
SUBSCRIBER | admin | oauthConsentGet oauthConsentDecide oauthDeviceLookUp oauthDeviceDecide oauthGrantList

ADMIN | admin | userList userGet userUpdate userDisable userEnable userSendRecovery
ADMIN | admin | joinInvite joinInvitations joinResendInvitation joinWithdrawInvitation
ADMIN | admin | joinDomains joinAllowDomain joinChangeDomain joinRemoveDomain
ADMIN | admin | passwordPolicyGet passwordPolicySet providerSettings setupMove tokenList tokenCreate
ADMIN | admin | emailSettingsGet emailSettingsUpdate emailSettingsDelete emailTest emailStatus emailDeliveries
ADMIN/nobody | admin | tokenRevoke | NOT_FOUND
`;

export const RULES = new Map<string, Rule>(
	TABLE.split("\n")
		.filter(Boolean)
		.flatMap((line) => {
			const [who, needs, names, refusal] = line.split("|").map((cell) => cell.trim());
			const [own, others = own] = who!.split("/") as [Lowest, Rule["others"]?];
			const isBrowserOnly = needs === "browser";
			const scope = isBrowserOnly ? "admin" : needs || undefined;
			return names!
				.split(" ")
				.map((name) => [name, { own, others, scope, isBrowserOnly, refusal }]);
		}),
);

/** Each scope, with those that it opens besides itself. */
export const SCOPES_OPENED: Record<string, string[]> = {
	"content:read": [],
	"content:write": ["taxonomies:manage", "menus:manage"],
	"media:read": [],
	"media:write": [],
	"schema:read": [],
	"schema:write": [],
	"taxonomies:manage": [],
	"menus:manage": [],
	"settings:read": [],
	"settings:manage": [],
	"mcp:tools": [],
	admin: [...new Set([...RULES.values()].flatMap(({ scope }) => scope ?? []))],
};

export function reaches(role: (typeof ROLES)[number] | "anonymous", lowest: Lowest) {
	const ladder = ["anonymous", ...ROLES, "nobody"];
	return lowest === "anyone" || ladder.indexOf(role) >= ladder.indexOf(lowest);
}
