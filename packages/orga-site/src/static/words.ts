// The words that a site adds to its pages, in the languages that orga-export has words for.
import type {PageOutline} from '../types.js'

const ENGLISH = {
  pages: 'Pages',
  tags: 'Tags',
  tagged: 'Tagged',
  search: 'Search',
  graph: 'Graph',
  onThisPage: 'Contents',
  backlinks: 'Linked from',
  draft: 'Draft',
  previous: 'Previous',
  next: 'Next',
  folders: 'Folders',
  breadcrumbs: 'You are here',
  more: 'More',
  found: 'Pages found',
  close: 'Close',
  theme: 'Light or dark',
  skip: 'Skip to the content',
  feed: 'Feed',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  notFound: 'Page not found',
  noSearch: 'Search needs JavaScript and a connection'
}

export type Words = typeof ENGLISH

/** In the order of the English ones. */
const TRANSLATIONS = new Map(
  Object.entries({
    de: 'Seiten|Schlagwörter|Schlagwort|Suche|Graph|Inhalt|Verlinkt von|Entwurf|Zurück|Weiter|Ordner|Sie sind hier|Mehr|Gefundene Seiten|Schließen|Hell oder dunkel|Zum Inhalt springen|Feed|Vergrößern|Verkleinern|Seite nicht gefunden|Die Suche braucht JavaScript und eine Verbindung',
    es: 'Páginas|Etiquetas|Etiqueta|Buscar|Grafo|Contenido|Enlazado desde|Borrador|Anterior|Siguiente|Carpetas|Estás aquí|Más|Páginas encontradas|Cerrar|Claro u oscuro|Saltar al contenido|Fuente|Acercar|Alejar|Página no encontrada|La búsqueda necesita JavaScript y conexión',
    fr: 'Pages|Étiquettes|Étiquette|Recherche|Graphe|Sommaire|Cité par|Brouillon|Précédent|Suivant|Dossiers|Vous êtes ici|Plus|Pages trouvées|Fermer|Clair ou sombre|Aller au contenu|Flux|Agrandir|Réduire|Page introuvable|La recherche nécessite JavaScript et une connexion',
    it: 'Pagine|Etichette|Etichetta|Cerca|Grafo|Indice|Citato da|Bozza|Precedente|Successiva|Cartelle|Sei qui|Altro|Pagine trovate|Chiudi|Chiaro o scuro|Vai al contenuto|Feed|Ingrandisci|Riduci|Pagina non trovata|La ricerca richiede JavaScript e una connessione',
    ja: 'ページ|タグ|タグ|検索|グラフ|目次|リンク元|下書き|前へ|次へ|フォルダー|現在位置|もっと見る|見つかったページ|閉じる|ライトとダーク|本文へ移動|フィード|拡大|縮小|ページが見つかりません|検索には JavaScript と接続が必要です',
    nl: 'Pagina’s|Labels|Label|Zoeken|Graaf|Inhoud|Gelinkt vanaf|Concept|Vorige|Volgende|Mappen|U bent hier|Meer|Gevonden pagina’s|Sluiten|Licht of donker|Naar de inhoud|Feed|Inzoomen|Uitzoomen|Pagina niet gevonden|Zoeken vereist JavaScript en een verbinding',
    pt: 'Páginas|Etiquetas|Etiqueta|Pesquisar|Grafo|Índice|Citado em|Rascunho|Anterior|Seguinte|Pastas|Você está aqui|Mais|Páginas encontradas|Fechar|Claro ou escuro|Ir para o conteúdo|Feed|Ampliar|Reduzir|Página não encontrada|A pesquisa requer JavaScript e uma conexão',
    ru: 'Страницы|Метки|Метка|Поиск|Граф|Содержание|Ссылки сюда|Черновик|Назад|Далее|Папки|Вы здесь|Ещё|Найдено страниц|Закрыть|Светлая или тёмная тема|Перейти к содержимому|Лента|Увеличить|Уменьшить|Страница не найдена|Для поиска нужны JavaScript и подключение к сети',
    zh: '页面|标签|标签|搜索|关系图|目录|反向链接|草稿|上一页|下一页|文件夹|当前位置|更多|找到的页面|关闭|浅色或深色|跳到正文|订阅|放大|缩小|找不到页面|搜索需要 JavaScript 和网络连接'
  })
)

const baseOf = (language: string) => language.toLowerCase().replace(/[-_].*/s, '')

export function wordsFor(language: string, own: Partial<Words> = {}): Words {
  const translated = TRANSLATIONS.get(baseOf(language))?.split('|')
  const words = {...ENGLISH}
  for (const [index, key] of (Object.keys(words) as Array<keyof Words>).entries())
    words[key] = own[key] ?? translated?.[index] ?? words[key]
  return words
}

export const isRightToLeft = (language: string): boolean =>
  /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)$/.test(baseOf(language))

/** Returns a page's language if it has a `#+LANGUAGE` line. */
export const ownLanguage = ({metadata}: PageOutline): string | undefined =>
  metadata.keywords.LANGUAGE && metadata.language

/** Returns the language of the home page, or else the one that most pages are in. */
export function languageOf(pages: readonly PageOutline[]): string {
  const home = pages.find(({slug}) => slug === 'index')
  const counts = new Map<string, number>()
  for (const {metadata} of pages)
    counts.set(metadata.language, (counts.get(metadata.language) ?? 0) + 1)
  const [most] = [...counts].sort(([, a], [, b]) => b - a)
  return (home && ownLanguage(home)) ?? most?.[0] ?? 'en'
}

/** Sorts by the language's rules, with 2 before 10. The fallback is English on every machine. */
export function collatorFor(language: string): Intl.Collator {
  const base = baseOf(language)
  return new Intl.Collator([...(/^[a-z]{2,3}$/.test(base) ? [base] : []), 'en'], {numeric: true})
}
