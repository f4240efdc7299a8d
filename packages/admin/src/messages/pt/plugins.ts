import type { Translation } from "../catalogue.js";
import { counted } from "./grammar.js";

export const plugins: Translation<"plugins"> = {
	title: "Plugins",
	description: "O que foi acrescentado a este site, e o que cada acréscimo pode fazer.",
	installed: "Instalados",
	inNavigation: "Dos plugins",
	emptyTitle: "Nenhum plugin ainda",
	emptyBody:
		"Plugins acrescentam formulários, campos, páginas e mais. Quem desenvolve o site os lista em “plugins”, na configuração do Astro.",

	use: (name) => `Usar ${name}`,
	turnedOn: (name) => `O plugin ${name} está ativo.`,
	turnedOff: (name) => `O plugin ${name} está inativo. Os dados dele são mantidos.`,
	off: "Inativo",
	installing: "Instalando…",
	installFailed: "Não foi possível instalá-lo",
	staysOff: "Ele fica inativo até que um administrador tente de novo.",
	recentErrors: (count) => counted(count, "erro recente", "erros recentes"),
	places: {
		sandboxed: { name: "Isolado", meaning: "Roda em um ambiente isolado e não alcança mais nada." },
		trusted: {
			name: "De confiança",
			meaning: "Roda como parte do código do próprio site, por isso não fica limitado a isto.",
		},
	},

	noCapabilities: "Pede apenas para guardar os próprios dados.",
	newlyAsked: "Novo",
	anyHost: "qualquer servidor público",
	capabilities: {
		"content:read": "Ler todas as entradas, inclusive rascunhos",
		"content:write": "Ler, criar, alterar e excluir entradas",
		"media:read": "Ver a biblioteca de mídia",
		"media:write": "Ver, enviar e excluir mídia",
		"users:read": "Ver nomes e e-mails de usuários e de quem comenta, e moderar comentários",
		"taxonomies:read": "Ler taxonomias e seus termos",
		"menus:read": "Ler menus",
		"email:send": "Enviar e-mails a partir deste site",
		"network:request": "Trocar dados com:",
		"network:request:unrestricted": "Trocar dados com qualquer servidor público",
		"hooks.email-transport:register": "Entregar os e-mails do site, inclusive links de acesso",
		"hooks.email-events:register": "Ler, alterar ou barrar os e-mails que o site envia",
		"hooks.page-fragments:register": "Acrescentar scripts e HTML às páginas do site",
	},

	providers: "Provedores",
	providersHint: "Só um plugin pode cuidar de cada uma destas tarefas.",
	jobs: { "email:deliver": "Entregar e-mails", "comment:moderate": "Moderar comentários" },
	noProviderHint: "Nenhum plugin faz isso até que você escolha um.",
	providerSaved: "Sua escolha foi salva.",

	settings: "Configurações",
	settingsOf: (name) => `Configurações de ${name}`,
	noSettings: "Este plugin não tem configurações.",
	settingsWhileOff: "Este plugin está inativo. As configurações valem quando ele for ativado.",
	secret: {
		set: "Salvo, e nunca exibido",
		unset: "Não definido",
		cleared: "Será apagado ao salvar",
		replace: "Digite para substituir",
		clear: "Apagar",
		keep: "Manter",
	},

	noSuchPlugin: "Este plugin está inativo ou não está instalado.",
	noSuchPage: "Este plugin não tem essa página, ou sua função não dá acesso a ela.",
	crashed: (name) => `O plugin ${name} não conseguiu exibir isto`,
	notExported: (group, name) => `O módulo de administração dele não tem “${name}” em “${group}”.`,
	malformed: (item, label, component) =>
		`${item} precisa de um texto em “${label}” e de um componente React em “${component}”.`,
	fieldCrashed: (name) =>
		`O controle do plugin ${name} falhou, por isso este é o campo padrão. Nada se perdeu.`,
	cellCrashed: (name) => `${name} falhou`,

	widget: "Editar com",
	standardInput: "O campo padrão",
	widgetOf: (widget, plugin) => `${widget} (${plugin})`,
	widgetMissing: "Este controle não está disponível para este campo, por isso aparece o padrão.",
	widgetOptions: "Opções do controle",
	widgetOptionsHint: "Um objeto JSON. O manual do plugin diz o que ele aceita.",
	notAnObject: "Deve ser um objeto JSON, entre chaves.",
};
