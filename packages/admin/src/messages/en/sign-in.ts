export const signIn = {
	title: "Sign in",
	intro:
		"Run this in your site’s folder, with your own email address. It prints a link that signs you in once.",
	setupTitle: "Set up your site",
	setupIntro:
		"Run this in your site’s folder, with your own email address. It makes you the first admin and prints a link that signs you in.",
	copy: "Copy the command",
	copied: "The command is copied.",
	copyByHand: "The command is selected. Copy it with your keyboard.",
	devBypass: "Continue as a development admin",
	devHint: "Offered only while the development server runs.",
	backToSite: "Back to the site",
	errors: {
		missing_token: "That link is incomplete. Copy the whole of it, or make a new one.",
		invalid_link: "That link is not valid, or has been used already. Make a new one.",
		link_expired: "That link has expired. Make a new one.",
		account_disabled: "This account is disabled. Ask an admin of the site to enable it.",
	},
	otherError: "Signing in did not work. Try a new link.",
};
