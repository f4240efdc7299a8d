import type { Translation } from "../catalogue.js";
import { counted, numeral } from "./grammar.js";

export const marketplace: Translation<"marketplace"> = {
	title: "Catálogo",
	search: "Buscar plugins",
	found: (count) => `${counted(count, "plugin encontrado", "plugins encontrados")}.`,
	noMatchTitle: "Nenhum plugin corresponde",
	noMatchBody: "Tente menos palavras, ou outras.",
	emptyTitle: "Este catálogo está vazio",
	emptyBody: "Os plugins aparecem aqui quando são publicados nele.",
	unsetTitle: "Nenhum catálogo definido",
	unsetBody:
		"Quem desenvolve o site informa o endereço em “marketplace”, na configuração do Astro.",
	unreadable: (count) => `Não foi possível ler ${counted(count, "item", "itens")} do catálogo`,
	states: { installed: "Instalado", update: "Há atualização", configured: "Na configuração" },
	inConfig: "A configuração do site tem um plugin com este id, que só pode ser alterado lá.",

	facts: {
		version: "Versão",
		installed: "Instalada",
		published: "Publicação",
		author: "Autoria",
		license: "Licença",
		source: "Código-fonte",
	},
	access: "O que ele pode fazer",
	publicRoutes: "Responder a qualquer pessoa, sem login, em:",
	audit: "Auditoria",
	auditHint:
		"Uma verificação automática, que pode deixar passar código nocivo. Instale só aquilo em que você confia.",
	findingCount: (count) => counted(count, "alerta"),
	noFindings: "A auditoria não encontrou nada.",
	screenshots: "Capturas de tela",
	screenshot: (place) => `Captura de tela ${numeral(place)}`,
	about: "Sobre",

	install: "Instalar",
	updateTo: (version) => `Atualizar para ${version}`,
	consent: {
		install: {
			title: (name, version) => `Instalar ${name} ${version}?`,
			lead: "Ele roda em um ambiente isolado, e isto é tudo o que pode fazer.",
			confirm: "Permitir e instalar",
		},
		update: {
			title: (name, version) => `Atualizar ${name} para ${version}?`,
			lead: "Esta versão não pede nada de novo.",
			confirm: "Atualizar",
		},
		updateWithMore: {
			title: (name, version) => `${name} ${version} pede mais permissões`,
			lead: "O que está marcado como novo vai além do que a versão instalada pode fazer.",
			confirm: "Permitir e atualizar",
		},
	},
	inheritsData:
		"Um plugin anterior com este id deixou dados aqui. Este os recebe, inclusive as configurações secretas.",
	nowInstalled: (name, version) => `O plugin ${name} ${version} está instalado.`,

	uninstall: "Desinstalar",
	uninstallNamed: (name) => `Desinstalar ${name}`,
	uninstallTitle: (name) => `Desinstalar ${name}?`,
	uninstallBody: "Ele para na hora. As entradas e a mídia que ele criou permanecem.",
	deleteDataToo: "Excluir também os dados dele",
	dataKept: "Caso contrário, as configurações e os registros ficam para uma próxima instalação.",
	dataLost: "As configurações e os registros dele são excluídos para sempre.",
	uninstalled: (name) => `O plugin ${name} foi desinstalado.`,

	leftData: "Dados que ficaram",
	leftDataHint: "Estes plugins saíram. Cada um recupera seus dados se for instalado de novo.",
	deleteData: "Excluir dados",
	deleteDataOf: (id) => `Excluir os dados de ${id}`,
	deleteDataTitle: (id) => `Excluir os dados de ${id}?`,
	dataDeleted: (id) => `Os dados de ${id} foram excluídos.`,
};
